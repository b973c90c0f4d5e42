const { startEditor } = require("../../../support/editors");
const { fixtures } = require("../../../support/fixtures");
const { tsconfig, VEC } = require("../../../support/tsc");

const header = 'import { Vec } from "./vec";\nconst v = new Vec(1);\n';

describe.each(["tsserver 5.9", "tsserver 6", "symops lsp"])("%s", (name) => {
  let editor;
  const start = async (files) => (editor = await startEditor(name, files));
  afterEach(() => {
    editor.stop();
    expect(editor.failures()).toEqual([]);
  });

  test("the type fixtures are clean, and without their comments have the compiler's errors", async () => {
    const { files } = fixtures("types");
    const { project } = await start({ ...files, "tsconfig.json": tsconfig({ types: ["node"] }) });
    const names = Object.keys(files).sort();
    for (const name of names) {
      await editor.edit(name, files[name]);
      expect(await editor.errors(name)).toBe("");
    }
    let errors = "";
    for (const name of names) {
      const text = files[name].replaceAll("@ts-expect-error", "");
      project.write({ [name]: text });
      await editor.edit(name, text);
      errors += await editor.errors(name);
    }
    expect(errors.match(/TS2365/g).length).toBeGreaterThan(10);
    expect(errors).toBe(project.tsc("--noEmit").stdout);
  });

  test("as the user types", async () => {
    await start();
    const line = "export const w: Vec = 2 * (v + v) + v, n: number = (w + w).x++ * 2;";
    const seen = new Set();
    for (let length = 0; length <= line.length; length++) {
      await editor.edit("src/main.ts", header + line.slice(0, length));
      const errors = await editor.errors("src/main.ts");
      expect(errors).not.toMatch(/__symops|_[lr]\b|Helper|Miss/);
      seen.add(errors.replace(/^.*?: error /gm, ""));
    }
    expect(await editor.errors("src/main.ts")).toBe(
      "src/main.ts(3,60): error TS2540: Cannot assign to 'x' because it is a read-only property.\n",
    );
    expect(seen).toContain("TS2322: Type 'number' is not assignable to type 'Vec'.\n");
  });

  test("an edit in one file changes the types in the files that use it", async () => {
    await start({
      "src/amount.ts": "",
      "src/middle.ts":
        'import { amount } from "./amount";\nconst a = 2 * amount, b = a + a, c = 3 * b, d = c + b;\nexport const total = d + amount;',
    });
    await editor.edit(
      "src/main.ts",
      'import { total } from "./middle";\nexport const /*sum*/sum = total + total;',
    );
    for (const [value, type] of [
      ["2", "number"],
      ["new Vec(2)", "Vec"],
      ["Number(3)", "number"],
      ["2 * new Vec(2)", "Vec"],
    ]) {
      await editor.edit("src/amount.ts", `import { Vec } from "./vec";\nexport const amount = ${value};`);
      expect((await editor.hover("sum"))[1]).toBe(`const sum: ${type}`);
      expect(await editor.errors("src/main.ts")).toBe("");
    }
  });

  test("an edit reaches the statements that use what it changes, through others and through a cycle", async () => {
    await start({ "src/back.ts": 'import { amount } from "./main";\nexport const again = () => amount;' });
    const rest =
      "\nconst half = () => amount;\nexport const /*near*/near = 2 * half(), apart = v + v;\nexport const /*far*/far = 2 * again();";
    for (const [value, type] of [
      ["Number(2)", "number"],
      ["v", "Vec"],
      ["v.x", "number"],
    ]) {
      await editor.edit(
        "src/main.ts",
        `${header}import { again } from "./back";\nexport const amount = ${value};${rest}`,
      );
      expect(await editor.errors("src/main.ts")).toBe("");
      expect([(await editor.hover("near"))[1], (await editor.hover("far"))[1]]).toEqual([
        `const near: ${type}`,
        `const far: ${type}`,
      ]);
    }
  });

  test("options are read from the entry, and a referenced project's sources keep its own", async () => {
    await start({
      "tsconfig.json": { ...tsconfig({}, { scope: "directive" }), references: [{ path: "lib" }] },
      "lib/tsconfig.json": tsconfig({ composite: true }),
      "lib/src/vec.ts": `${VEC}export const twice = 2 * new Vec(1);`,
    });
    await editor.edit(
      "src/main.ts",
      'import { twice } from "../lib/src/vec";\ntwice + twice;\nexport function /*on*/on() { "use operators"; return twice + twice; }',
    );
    expect(await editor.errors("src/main.ts")).toMatch(/^src\/main.ts\(2,1\): error TS2365: .*\n$/);
    expect((await editor.hover("on"))[1]).toBe("function on(): Vec");
  });

  test("a misplaced directive is a warning", async () => {
    await start();
    await editor.edit("src/main.ts", 'export {};\n"use operators";');
    expect(await editor.warnings("src/main.ts")).toEqual([[2, expect.stringContaining("no effect here")]]);
  });
});
