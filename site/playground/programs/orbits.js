// The page of this example draws on a canvas. Here its planets only move.
import { step } from "./physics.js";
import { createBodies, energy } from "./system.js";

const bodies = createBodies();
for (let year = 0; year < 4; year++) {
  console.log(`year ${year}: energy ${energy(bodies).toExponential(5)}`, bodies[2].position);
  for (let day = 0; day < 365; day++) step(bodies, 0.02);
}
