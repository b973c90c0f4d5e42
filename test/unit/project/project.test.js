const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const ts = require("typescript");
const { ProjectService } = require("../../../packages/project/src/ProjectService");
const { engineOf5 } = require("../../../packages/typescript-5/src/engine");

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
  const seen = new Set([typesIn(warm)[1]]);
  const reached = ["n * n;", "loose * n; n - 1;", "count = loose * 2;", "count = n * 2;", ""].map((body) => {
    fs.writeFileSync(main, withBody(body));
    const { size } = warm.edit([main]);
    expect(typesIn(warm)).toEqual(typesIn(new ProjectService(engineOf5(ts), config)));
    seen.add(typesIn(warm)[1]);
    return size;
  });
  expect(reached).toEqual([1, 1, 2, 2, 2]);
  expect(seen.size).toBe(2);
});
