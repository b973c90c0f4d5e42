const { fixtures } = require("../../../support/fixtures");
const { createBundled, FURTHER_HOSTS, HOSTS, prints } = require("../../../support/bundlers/index");

const sets = [fixtures("run"), fixtures("typescript")];
const programs = sets.flatMap((set) => set.programs);
const modules = programs.filter((name) => !/\.c[jt]s$/.test(name));
const files = Object.assign({}, ...sets.map((set) => set.files), {
  "src/all.mjs": modules.map((name) => `import "./${name}";`).join("\n"),
});

describe.each([...HOSTS, ...FURTHER_HOSTS])("%s", (host) => {
  // Rollup does not read CommonJS.
  const commonjs = host === "rollup" ? [] : programs.filter((name) => !modules.includes(name));
  // Builds are slow, so only one of these gives each module a bundle of its own.
  const jobs = [
    { name: "plain", entries: ["all.mjs", ...commonjs] },
    { name: "minified", entries: [...modules, ...commonjs], minify: true },
  ];
  let project, built;
  beforeAll(() => {
    project = createBundled(host, files);
    built = project.build(...jobs);
  });

  test("builds, with no warning about directives", () => {
    expect(built).toMatchObject({ status: 0, output: expect.not.stringMatching(/directive|operators"/i) });
  });

  test.each(jobs.flatMap(({ name, entries }) => entries.map((entry) => [name, entry])))(
    "%s %s",
    (name, entry) => {
      expect(project.execute(name, entry)).toMatchObject(prints(""));
    },
  );
});
