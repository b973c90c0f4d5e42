// Ten years of the outer solar system, computed with operators and again with method calls.
import * as methods from "./methods.mjs";
import * as operators from "./operators.mjs";
import { createBodies } from "./planets.mjs";

function simulate(label, { balance, advance, energy }) {
  const bodies = createBodies();
  balance(bodies);
  const before = energy(bodies);
  for (let step = 0; step < 1000; step++) advance(bodies, 0.01);
  console.log(`energy with ${label}: ${before.toFixed(9)}, then ${energy(bodies).toFixed(9)}`);
  return JSON.stringify(bodies);
}

const same = simulate("operators", operators) === simulate("methods", methods);
console.log(`every position and velocity is the same, bit for bit: ${same}`);
