const { fixtures } = require("../support/fixtures");
const { createBundled, HOSTS, prints } = require("./support");

const sets = [fixtures("run"), fixtures("typescript")];
const files = Object.assign({}, ...sets.map((set) => set.files));

describe.each(HOSTS)("%s", (host) => {
  // Rollup does not read CommonJS.
  const entries = sets
    .flatMap((set) => set.programs)
    .filter((name) => host !== "rollup" || !/\.c[jt]s$/.test(name));
  let project, built;
  beforeAll(() => {
    project = createBundled(host, files);
    built = project.build({ name: "plain", entries }, { name: "minified", entries, minify: true });
  });

  test("builds, with no warning about directives", () => {
    expect(built).toMatchObject({ status: 0, output: expect.not.stringMatching(/directive|operators"/i) });
  });

  describe.each(["plain", "minified"])("%s", (name) => {
    test.each(entries)("%s", (entry) => expect(project.execute(name, entry)).toMatchObject(prints("")));
  });
});
