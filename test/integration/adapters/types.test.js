// The programs in types/ compile with no diagnostic, so each @ts-expect-error in them is needed.
const { createProject, readFolder } = require("../../support/project");
const { install } = require("../../support/libraries");

const programs = readFolder("test/integration/adapters/types");
const plugins = [{ transform: "symops/typescript", transformProgram: true }];
const polyfill = {
  "polyfill.ts": `
  import "temporal-polyfill/types/global";
  import { Temporal as Exported } from "temporal-polyfill";
  export const date: Temporal.PlainDate = Exported.Now.plainDateISO() + Exported.Duration.from("P1D");`,
};

const pick = (...names) =>
  Object.fromEntries([...names, "type-of"].map((name) => [`${name}.ts`, programs[`${name}.ts`]]));
const tsconfig = (options) => ({
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: "es2022",
    types: [],
    skipLibCheck: true,
    plugins,
    ...options,
  },
});
const check = (project, command = "tspc") => project.node(project.bin(command)).output;

test.each([
  ["ES modules", "module", { module: "nodenext" }],
  ["CommonJS", "commonjs", { module: "nodenext" }],
  ["a bundler", "commonjs", { module: "preserve" }],
])("exact types and refused pairings, for %s", (_, type, options) => {
  const files = { ...programs, ...polyfill, "package.json": { type }, "tsconfig.json": tsconfig(options) };
  expect(check(createProject(files))).toBe("");
});

test("both module systems in one program, under node16 with libraries checked too", () => {
  const project = createProject({
    ...pick("numbers", "temporal", "collections"),
    "polyfill.mts": polyfill["polyfill.ts"],
    "numbers.mts": programs["numbers.ts"],
    "temporal.mts": programs["temporal.ts"],
    "collections.mts": programs["collections.ts"],
    "tsconfig.json": tsconfig({ module: "node16", lib: ["es2022"], skipLibCheck: false }),
  });
  expect(check(project)).toBe("");
});

test("three's classes stay one class each when both module systems import the adapter", () => {
  const source = `${programs["three.ts"]}
    export const mixed: Vector3 = new Vector3().add(new Vector3() * 2);`;
  const files = {
    ...pick(),
    "esm.mts": source,
    "commonjs.cts": source,
    "tsconfig.json": tsconfig({ module: "nodenext" }),
  };
  expect(check(createProject(files))).toBe("");
});

test("TypeScript 6, with Temporal from its own lib", () => {
  const options = { module: "nodenext", lib: ["esnext"] };
  const files = { ...pick("temporal", "collections"), "tsconfig.json": tsconfig(options) };
  expect(check(createProject(files, { stack: "next" }))).toBe("");
});

test("TypeScript 7 checks every declaration file, and three/webgpu alone gets the types", () => {
  const imports = [
    "adapt",
    "decimal.js",
    "big.js",
    "bignumber.js",
    "three",
    "three/tsl",
    "temporal",
    "collections",
  ].map((name) => `import "symops/${name}";`);
  const source = `${imports.join("\n")}
    import Big from "big.js";
    import BigNumber from "bignumber.js";
    import { Decimal } from "decimal.js";
    import { add, multiply } from "symops";
    import { Matrix4, Vector3 } from "three/webgpu";
    export const results: [Vector3, Vector3, Decimal, Big, BigNumber] = [
      multiply(2, new Vector3()),
      multiply(new Matrix4(), new Vector3()),
      add(1, new Decimal(1)),
      add(new Big(1), 1),
      add(new BigNumber(1), 1),
    ];`;
  const project = createProject(
    {
      "esm.mts": source,
      "commonjs.cts": source,
      "tsconfig.json": tsconfig({ module: "nodenext", skipLibCheck: false }),
    },
    { stack: "typescript7" },
  );
  install(project, "decimal.js", "big.js", "bignumber.js", "three", "@types/big.js", "@types/three");
  expect(check(project, "tsc")).toBe("");
});

test("only symops/three/in-place lets `+=` take a read-only position, and the file that does so loads it", () => {
  const files = (entry) => ({
    "setup.ts": `import "${entry}";`,
    "main.ts": `import { Object3D, Vector3 } from "three";
      const mesh = new Object3D();
      mesh.position += new Vector3(1, 2, 3) * 2;
      mesh.scale *= 3;
      mesh.quaternion *= mesh.quaternion;
      export const moved = [...mesh.position, mesh.scale.x].join();`,
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ module: "nodenext", noEmit: false }),
  });
  expect(check(createProject(files("symops/three"))).match(/TS2540/g)).toHaveLength(3);
  const project = createProject(files("symops/three/in-place"));
  expect(check(project)).toBe("");
  expect(project.run("-e", 'import("./main.js").then(({ moved }) => console.log(moved))')).toBe("2,4,6,3\n");
});
