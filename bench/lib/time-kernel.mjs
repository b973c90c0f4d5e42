// Runs one kernel of one variant. Each message asks for a turn of so many milliseconds, and gets the turn's best time.
import { pathToFileURL } from "node:url";

/** In processor time, since all the variants warm up at once. */
const WARM_UP_MS = 300;

const [dir, kernel] = process.argv.slice(2);
const load = (name) =>
  import(pathToFileURL(`${dir}/out/${name}.js`).href).then((module) => module.default ?? module);
await load("warm");
const { run, input } = await load(kernel);

function bestOf(ms, least) {
  let [best, result] = [Infinity];
  for (let count = 0, end = performance.now() + ms; count < least || performance.now() < end; count++) {
    const start = performance.now();
    result = run(input);
    best = Math.min(best, performance.now() - start);
  }
  return { ms: best, result };
}

for (const start = process.cpuUsage(); process.cpuUsage(start).user < WARM_UP_MS * 1000;) run(input);
process.send(bestOf(0, 3));
process.on("message", (ms) => process.send(bestOf(ms, 1)));
