// On TypeScript 7 each question is a round trip to another process, so many files must not take many more.
const path = require("node:path");
const { typescriptProject } = require("../../../support/tsc");

const source = (index) => `export interface Box${index} { size: number; inner: { depth: number } }
const scale = (box: Box${index}): number => box.size;
export function volume(box: Box${index}, boxes: Box${index}[]): number {
  const { depth } = box.inner;
  return depth * scale(box) + boxes[0].size;
}`;

/** Counts the requests, but for those of a file's tree. With HIDE, the API seems to have changed. */
const counter = (client) => `const { TransportClient: { prototype } } = require(${JSON.stringify(client)});
const { apiRequest } = prototype;
let count = 0;
prototype.apiRequest = function (...given) { count++; return apiRequest.apply(this, given); };
if (process.env.HIDE) delete prototype.batchRequests;
process.on("exit", () => console.log(count));`;

function build(files, prefix = "") {
  const sources = Array.from({ length: files }, (_, index) => [`src/box${index}.ts`, source(index)]);
  const project = typescriptProject(Object.fromEntries(sources), { compiler: "symops tsc 7" });
  const client = path.join(project.modules, "typescript/dist/api/sync/transportClient.js");
  project.write({ "count.cjs": counter(client) });
  const { status, stdout, stderr } = project.spawn(
    "sh",
    "-c",
    `${prefix} node -r ./count.cjs "${project.bin("symops")}" tsc`,
  );
  expect([status, stderr]).toEqual([0, ""]);
  return { requests: Number(stdout), output: project.read("out/box1.js") };
}

test("forty files take no more requests than two", () => {
  const [few, many] = [build(2), build(40)];
  expect(many.output).toContain("return depth * scale(box) + boxes[0].size;");
  expect(many.requests).toBeLessThanOrEqual(few.requests);
});

test("an API that takes no batches is asked one question at a time, and gives the same", () => {
  const [together, apart] = [build(10), build(10, "HIDE=1")];
  expect(apart.output).toBe(together.output);
  expect(apart.requests).toBeGreaterThan(together.requests);
});
