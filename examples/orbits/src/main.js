import { draw } from "./draw.js";
import { highlight } from "./highlight.js";
import { step } from "./physics.js";
import source from "./physics.js?raw";
import { createBodies, energy } from "./system.js";

const DT = 0.004;
const STEPS_PER_SECOND = 240;
const STEPS_PER_TRAIL_POINT = 10;

const canvas = document.querySelector("canvas");
const button = document.querySelector("button");
document.querySelector("#source").append(...highlight(source));

const bodies = createBodies();
const initialEnergy = energy(bodies);
const trails = bodies.map(() => []);
// Most of one revolution, whose period grows with distance to the power 1.5.
const trailLengths = bodies.map(({ position }) => 130 * position.length() ** 1.5);
let steps = 0;

function advance(count) {
  for (let done = 0; done < count; done++) {
    step(bodies, DT);
    if (++steps % STEPS_PER_TRAIL_POINT) continue;
    trails.forEach((trail, index) => {
      // `+=` changes a position in place, so the trail keeps a copy.
      if (trail.push(bodies[index].position.clone()) > trailLengths[index]) trail.shift();
    });
  }
}

function show() {
  draw(canvas, bodies, trails);
  document.querySelector("#steps").textContent = steps.toLocaleString("en");
  document.querySelector("#drift").textContent = Math.abs(energy(bodies) / initialEnergy - 1).toExponential(
    1,
  );
}

let isRunning;
function setRunning(value) {
  isRunning = value;
  button.textContent = isRunning ? "Pause" : "Play";
}

let previous = performance.now();
function frame(now) {
  if (isRunning) {
    advance(Math.round((Math.min(now - previous, 100) / 1000) * STEPS_PER_SECOND));
    show();
  }
  previous = now;
  requestAnimationFrame(frame);
}

button.addEventListener("click", () => setRunning(!isRunning));
new ResizeObserver(show).observe(canvas);
setRunning(!matchMedia("(prefers-reduced-motion: reduce)").matches);
// A head start, so that the first frame has trails.
advance(4000);
requestAnimationFrame(frame);
