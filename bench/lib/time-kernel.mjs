// Runs one kernel of one variant, and prints its result and its best time.
import { pathToFileURL } from "node:url";

const [dir, kernel] = process.argv.slice(2);
const load = (name) =>
  import(pathToFileURL(`${dir}/out/${name}.js`).href).then((module) => module.default ?? module);
await load("warm");
const { run, input } = await load(kernel);

let result;
function bestOf(ms, least) {
  let best = Infinity;
  for (let count = 0, end = performance.now() + ms; count < least || performance.now() < end; count++) {
    const start = performance.now();
    result = run(input);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}
bestOf(200, 3);
console.log(JSON.stringify({ ms: bestOf(150, 3), result }));
