import { Vector } from "./Vector.mjs";

const SOLAR_MASS = 4 * Math.PI ** 2;
const DAYS_PER_YEAR = 365.24;

// The starting values of the Computer Language Benchmarks Game's n-body task,
// in astronomical units, days and solar masses.
const BODIES = [
  { name: "Sun", position: [0, 0, 0], velocity: [0, 0, 0], mass: 1 },
  {
    name: "Jupiter",
    position: [4.841431442464721, -1.1603200440274284, -0.10362204447112311],
    velocity: [0.001660076642744037, 0.007699011184197404, -0.0000690460016972063],
    mass: 0.0009547919384243266,
  },
  {
    name: "Saturn",
    position: [8.34336671824458, 4.124798564124305, -0.4035234171143214],
    velocity: [-0.002767425107268624, 0.004998528012349172, 0.000023041729757376393],
    mass: 0.0002858859806661308,
  },
  {
    name: "Uranus",
    position: [12.894369562139131, -15.111151401698631, -0.22330757889265573],
    velocity: [0.002964601375647616, 0.0023784717395948095, -0.000029658956854023756],
    mass: 0.00004366244043351563,
  },
  {
    name: "Neptune",
    position: [15.379697114850917, -25.919314609987964, 0.17925877295037118],
    velocity: [0.0026806777249038932, 0.001628241700382423, -0.00009515922545197159],
    mass: 0.000051513890204661145,
  },
];

/** @typedef {Readonly<{ name: string, position: Vector, velocity: Vector, mass: number }>} Body */

/** The Sun and the outer planets, in units that make the gravitational constant 1. Only their vectors change. */
export const createBodies = () =>
  BODIES.map(({ name, position, velocity, mass }) =>
    Object.freeze({
      name,
      position: new Vector(...position),
      velocity: new Vector(...velocity).times(DAYS_PER_YEAR),
      mass: mass * SOLAR_MASS,
    }),
  );

/**
 * Every two bodies, once.
 * @param {Body[]} bodies
 */
export const pairsOf = (bodies) => bodies.flatMap((a, i) => bodies.slice(i + 1).map((b) => [a, b]));
