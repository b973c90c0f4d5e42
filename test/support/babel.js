const SCRIPT = `
const fs = require("node:fs");
const path = require("node:path");
import("@babel/core").then(({ transformFileSync }) => {
  const [from, to] = process.argv.slice(2);
  for (const file of fs.readdirSync(from, { recursive: true }).filter((name) => /\\.[mc]?[jt]sx?$/.test(name))) {
    const target = path.join(to, file.replace(/\\.([mc]?)[jt]sx?$/, ".$1js"));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, transformFileSync(path.join(from, file)).code);
  }
});`;

/** Compiles a project's folder with its own Babel and this config. */
function babel(project, config, from = "src", to = "out") {
  project.write({ "compile.cjs": SCRIPT, "babel.config.json": config }).run("compile.cjs", from, to);
  return project;
}

module.exports = { babel };
