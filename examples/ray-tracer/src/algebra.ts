// 17 pairings, with their types. Any other, such as Point + Point, is a type error and an OperatorError.
import { defineOperator as define } from "symops";
import { Colour, Matrix, Point, Vec } from "./values.js";

const either = { commutative: true } as const;

define("+", Vec, Vec, (a, b) => new Vec(a.x + b.x, a.y + b.y, a.z + b.z));
define("-", Vec, Vec, (a, b) => new Vec(a.x - b.x, a.y - b.y, a.z - b.z));
define("*", Vec, Number, (v, k) => new Vec(v.x * k, v.y * k, v.z * k), either);
define("/", Vec, Number, (v, k) => v * (1 / k));
define("-", Vec, (v) => v * -1);

define("+", Point, Vec, (p, v) => new Point(p.x + v.x, p.y + v.y, p.z + v.z), either);
define("-", Point, Vec, (p, v) => p + -v);
define("-", Point, Point, (a, b) => new Vec(a.x - b.x, a.y - b.y, a.z - b.z));

define("+", Colour, Colour, (a, b) => new Colour(a.r + b.r, a.g + b.g, a.b + b.b));
define("*", Colour, Colour, (a, b) => new Colour(a.r * b.r, a.g * b.g, a.b * b.b));
define("*", Colour, Number, (c, k) => new Colour(c.r * k, c.g * k, c.b * k), either);

define("*", Matrix, Vec, (m, v) => m.i * v.x + m.j * v.y + m.k * v.z);
define("*", Matrix, Point, (m, p) => m.origin + m * (p - new Point(0, 0, 0)));
define("*", Matrix, Matrix, (a, b) => new Matrix(a * b.i, a * b.j, a * b.k, a * b.origin));
