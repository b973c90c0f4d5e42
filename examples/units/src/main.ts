// Units of measure, checked at compile time. Hover over a constant to see its dimension.
import { Quantity } from "./Quantity.js";

const metre = new Quantity<[1, 0, 0]>(1, [1, 0, 0]);
const kilogram = new Quantity<[0, 1, 0]>(1, [0, 1, 0]);
const second = new Quantity<[0, 0, 1]>(1, [0, 0, 1]);

const kilometre = 1000 * metre;
const hour = 3600 * second;
const newton = (kilogram * metre) / (second * second);
const joule = newton * metre;

// A car brakes to a stop.
const mass = 1200 * kilogram;
const speed = (90 * kilometre) / hour;
const brakes = 7500 * newton;

const energy = 0.5 * mass * speed * speed;
const distance = energy / brakes + speed * (1.2 * second);

console.log(`speed: ${speed.in(metre / second)} m/s`);
console.log(`energy: ${energy.in(joule)} J`);
console.log(`stopping distance: ${distance.in(metre)} m`);
console.log(`stops within 100 m: ${distance < 100 * metre}`);

// Each of these is a compile error. Take a comment away to see it.
export const mistakes = () => [
  // @ts-expect-error a length plus a time
  distance + second,
  // @ts-expect-error an energy is not a force
  energy < brakes,
  // @ts-expect-error a speed is not measured in metres
  speed.in(metre),
];
