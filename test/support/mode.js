// SYMOPS_LONG=1 runs many more programs, from a new seed each time. SYMOPS_SEED repeats a run.
const isLong = process.env.SYMOPS_LONG === "1";
const seed = Number(process.env.SYMOPS_SEED ?? (isLong ? Math.floor(Math.random() * 1e9) : 1));
if (!Number.isInteger(seed))
  throw new Error(`SYMOPS_SEED must be an integer, not ${process.env.SYMOPS_SEED}`);

module.exports = { isLong, seed };
