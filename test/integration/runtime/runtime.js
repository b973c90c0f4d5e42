const { createProject } = require("../../support/project");

/** A project with nothing but the packed package, and its runtime, loaded here. */
const project = createProject({}, { stack: "bare" });
const ops = require(project.resolve("symops"));

// Written out apart from the runtime's own table, which they check.
const ARITHMETIC = Object.entries({
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  remainder: "%",
  exponentiate: "**",
  bitwiseAnd: "&",
  bitwiseOr: "|",
  bitwiseXor: "^",
  shiftLeft: "<<",
  shiftRight: ">>",
  shiftRightUnsigned: ">>>",
}).map(([name, token]) => ({ name, token, reverse: `reverse${name[0].toUpperCase()}${name.slice(1)}` }));

const ORDERING = [
  { name: "lessThan", token: "<", reverse: "greaterThan" },
  { name: "lessThanOrEqual", token: "<=", reverse: "greaterThanOrEqual" },
  { name: "greaterThan", token: ">", reverse: "lessThan" },
  { name: "greaterThanOrEqual", token: ">=", reverse: "lessThanOrEqual" },
];

const EQUALITY = [
  { name: "equals", token: "==", reverse: "equals" },
  { name: "notEquals", token: "!=", reverse: "notEquals" },
];

const UNARY = [
  { name: "negate", token: "-", key: "minus" },
  { name: "unaryPlus", token: "+", key: "plus" },
  { name: "bitwiseNot", token: "~", key: "~" },
  { name: "increment", token: "++", key: "++" },
  { name: "decrement", token: "--", key: "--" },
];

const BINARY = [...ARITHMETIC, ...ORDERING, ...EQUALITY];

module.exports = { project, ops, ARITHMETIC, ORDERING, BINARY, UNARY };
