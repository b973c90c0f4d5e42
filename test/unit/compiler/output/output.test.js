const fs = require("node:fs");
const path = require("node:path");
const { compileCase } = require("./compile");

const cases = fs.readdirSync(__dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());

test.each(cases.map(({ name }) => name))("%s", (name) => {
  const inCase = (file) => path.join(__dirname, name, file);
  const read = (file) => (fs.existsSync(inCase(file)) ? fs.readFileSync(inCase(file), "utf8") : undefined);
  const input = fs.readdirSync(inCase(".")).find((file) => file.startsWith("input."));
  // The case `alarms` shows what the default adds to every file.
  const options = { uncompiled: "ignore", ...JSON.parse(read("options.json") ?? "{}") };
  const outputs = compileCase(inCase(input), options);

  for (const [file, text] of Object.entries(outputs)) {
    if (process.env.SYMOPS_UPDATE) fs.writeFileSync(inCase(file), text);
    expect({ [file]: text }).toEqual({ [file]: read(file) });
  }
});
