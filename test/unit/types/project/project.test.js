const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const ts = require("typescript");
const { ProjectService } = require("../../../../packages/types/project/ProjectService");
const { engineOf5 } = require("../../../../packages/types/typescript-5/engine");

const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "symops-project-")));
const [config, main, user] = ["tsconfig.json", "main.ts", "user.ts"].map((name) => path.join(dir, name));
afterAll(() => fs.rmSync(dir, { recursive: true }));

const withBody = (body) => `declare const loose: any;
export let count = 1;
export const before = () => count * 2;
export function edited(n: number): void { ${body} }
export const after = (k: number) => count + k;`;

test("after each edit of a function's body, the types are those of a new service", () => {
  fs.writeFileSync(config, JSON.stringify({ compilerOptions: { strict: true, lib: ["es5"], types: [] } }));
  fs.writeFileSync(main, withBody(""));
  fs.writeFileSync(user, 'import { count } from "./main";\nexport const twice = () => count * 2;');
  const typesIn = (service) => [main, user].map((name) => service.typesOf(name).fingerprint);
  const warm = new ProjectService(engineOf5(ts), config);
  const seen = new Set([typesIn(warm)[0]]);
  const reached = ["n * n;", "loose * n; n - 1;", "count = loose * 2;", "count = n * 2;", ""].map((body) => {
    fs.writeFileSync(main, withBody(body));
    const stale = warm.edit([main]);
    expect(typesIn(warm)).toEqual(typesIn(new ProjectService(engineOf5(ts), config)));
    seen.add(typesIn(warm)[0]);
    return [...stale];
  });
  expect(reached).toEqual(reached.map(() => [main, user]));
  expect(seen.size).toBeGreaterThan(1);
});

test("a file is stale if it, or anything that it imports, has changed", () => {
  const root = path.join(dir, "graph");
  const imports = { a: "b", b: "c", c: "b d", d: "", e: "d", f: "" };
  const write = (name, text) => fs.writeFileSync(path.join(root, name), text);
  const textOf = (name) => imports[name].replace(/\w/g, 'import "./$&";') + "export {};";
  fs.mkdirSync(root);
  write("tsconfig.json", JSON.stringify({ compilerOptions: { lib: ["es5"], types: [] } }));
  write("all.d.ts", "export {};");
  for (const name of Object.keys(imports)) write(`${name}.ts`, textOf(name));
  const service = new ProjectService(engineOf5(ts), path.join(root, "tsconfig.json"));
  service.openAll();
  const staleAfter = (name, text) => {
    write(name, text);
    const stale = [...service.edit([path.join(root, name)])].map((each) => path.basename(each));
    return stale
      .flatMap((each) => /^(\w)\.ts$/.exec(each)?.[1] ?? [])
      .sort()
      .join("");
  };
  const edited = Object.keys(imports).map((name) => staleAfter(`${name}.ts`, `${textOf(name)} // edited`));
  expect(edited).toEqual(["a", "abc", "abc", "abcde", "e", "f"]);
  expect(staleAfter("g.ts", "export {};")).toBe("g");
  expect(staleAfter("all.d.ts", "export type Unused = 1;")).toBe("abcdefg");
  expect(staleAfter("package.json", "{}")).toBe("abcdefg");
});
