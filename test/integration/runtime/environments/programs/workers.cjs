// A worker loads its own runtime, and a native function can be sent to one as text.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const { isMainThread, parentPort, Worker, workerData } = require("node:worker_threads");

class Metres {
  constructor(value) {
    this.value = value;
  }
  [Symbol.add](other) {
    return new Metres(this.value + other.value);
  }
}

function portable(a, b) {
  "use native operators";
  return a * b;
}

async function main() {
  const [answer] = await once(new Worker(__filename, { workerData: [new Date(5), new Date(2)] }), "message");
  assert.deepEqual(answer, [3, 3]);
  const text = `require("node:worker_threads").parentPort.postMessage((${portable})(6, 7))`;
  assert.deepEqual(await once(new Worker(text, { eval: true }), "message"), [42]);
}

if (isMainThread) main();
else parentPort.postMessage([(new Metres(1) + new Metres(2)).value, workerData[0] - workerData[1]]);
