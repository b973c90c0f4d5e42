// node run-arrays.js folder seed worlds: writes a line for each compiled site in each situation, with every element.
const { randomOf } = require("./random");

const [folder, seed, worlds] = process.argv.slice(2);
const ODD = [
  0,
  -0,
  NaN,
  Infinity,
  -Infinity,
  0.5,
  1.5,
  2.5,
  254.5,
  2 ** 31,
  -(2 ** 31),
  1e308,
  5e-324,
  1e-45,
];

/** Each gives the lists of the three operands. */
const SITUATIONS = {
  plain: ({ fill }) => [fill(6), fill(6), fill(6)],
  "odd numbers": ({ fill, random }) => [6, 6, 6].map((size) => fill(size).map(() => random.pick(...ODD))),
  "unequal lengths": ({ fill, random }) => [6, 6, 6].map(() => fill(random.pick(0, 4, 6, 6, 9))),
  "empty lists": ({ fill }) => [fill(0), fill(0), fill(0)],
  "one list thrice": ({ fill }) => Array(3).fill(fill(6)),
  "lists that overlap": ({ fill }) =>
    [fill(8)].flatMap((all) => [0, 1, 2].map((at) => all.subarray(at, at + 6))),
  "another kind of list": ({ fill, random }) => {
    const other = random.pick(Float64Array, Float32Array, Uint8Array, Array).from(fill(6));
    return [fill(6), other, fill(6)];
  },
  "no numbers": ({ fill, random }) => [
    fill(6),
    random.pick(new BigInt64Array(6), [1, "2", 3, 4, 5, 6], new DataView(new ArrayBuffer(6)), undefined),
    fill(6),
  ],
  "a false length": ({ fill, random }) =>
    [4, 6, 9].map((size) =>
      Object.defineProperty(fill(size), "length", { value: random.pick(6, 6, 6, 5.5) }),
    ),
};

function trial({ List, wrap }, site, situation, random) {
  const fill = (length) => List.from({ length }, () => random.next() * 300 - 40);
  const operands = situation({ fill, random }).map(wrap);
  if (random.chance(0.2)) operands[1] = operands[0];
  const met = [];
  const identity = (value) => (met.includes(value) ? met.indexOf(value) : met.push(value) - 1);
  const show = (value) => (Object.is(value, -0) ? "-0" : String(value));
  const describe = (value) =>
    `${identity(value)} ${identity(value.data)} ${value.data?.constructor.name} ${Array.from(value.data ?? [], show)}`;
  globalThis.unfused = 0;
  try {
    return [...site(...operands, random.pick(0.3, 2, -1.7)), ...operands].map(describe).join(" | ");
  } catch (error) {
    return `${error.name} ${operands.map(describe).join(" | ")}`;
  }
}

const lines = [];
let [plain, quick] = [0, 0];
for (let world = 0; world < Number(worlds); world++) {
  const { sites } = require(`./${folder}/${world}/sites.js`);
  const exported = require(`./${folder}/${world}/class.js`);
  const random = randomOf(Number(seed) * 1000 + world);
  for (const [name, situation] of Object.entries(SITUATIONS)) {
    for (const [index, site] of [...sites.entries(), ...sites.entries()]) {
      lines.push(`${world}/sites.ts site${index}, ${name}: ${trial(exported, site, situation, random)}`);
      if (name === "plain") [plain, quick] = [plain + 1, quick + !globalThis.unfused];
    }
  }
}
require("node:fs").writeFileSync(`${folder}.json`, JSON.stringify({ lines, quick: quick / plain }));
