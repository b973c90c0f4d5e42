// Expressions from every operator and every form of target. world.js supplies the free names.
const fc = require("fast-check");
const { both, code, join, pick } = require("./code");

const ARITHMETIC = "+ - * / % ** & | ^ << >> >>>".split(" ");
const arithmetic = pick([4, "+"], [2, "*"], ...ARITHMETIC);
const comparison = pick("==", "!=", "<", "<=", ">", ">=");
const variable = pick([3, "a"], [3, "b"], [2, "c"], [3, "n"], [2, "s"], "u", "made");
const rareName = pick([3, "big"], [3, "fixed"], [3, "outer"], [2, "undefined"], "missing", "late");
const literal = pick(
  [6, pick("0", "1", "2", "0.5", "(-0)", "(-3)")],
  '"4"',
  '""',
  "2n",
  "null",
  "true",
  "(void 0)",
);

const binary = (token, left, right) =>
  both(join`(${left} ${token} ${right})`, join`model.binary("${token}", ${left}, ${right})`);
const unary = (token, operand) =>
  both(join`(${token} ${operand})`, join`model.unary("${token}", ${operand})`);

/** A target. The model evaluates its object and key, then reads it, and keeps a way to write it. */
const access = (text) => `model.read(() => ${text}, ($v) => { ${text} = $v; })`;
const named = (text) => both(text, access(text));
const dotted = (object, name) =>
  both(join`${object}.${name}`, join`(($o) => ${access(`$o.${name}`)})(${object})`);
const indexed = (object, key) =>
  both(join`${object}[${key}]`, join`(($o, $k) => ${access("$o[$k]")})(${object}, ${key})`);
const inherited = (key) => both(join`super[${key}]`, join`(($k) => ${access("super[$k]")})(${key})`);

const compound = (token, target, operand) =>
  both(join`(${target} ${token}= ${operand})`, join`model.assign("${token}", ${target}, ${operand})`);
const step = (token, target, isPostfix) =>
  both(
    isPostfix ? join`(${target}${token})` : join`(${token}${target})`,
    join`model.step("${token}", ${target}, ${String(isPostfix)})`,
  );
const apply = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));

/** `pause` is `yield` or `await` where one may stand. `inClass` allows `this`, `super` and `#own`. */
function expressions({ pause, inClass } = {}) {
  const leaf = pick(
    [24, variable],
    [8, literal],
    [6, "value()"],
    [4, "box.p"],
    [3, rareName],
    pick(
      "[]",
      "({})",
      "`${n}`",
      "(function () {})",
      "(class { static { see(this.name); } })",
      "new Object(a)",
    ),
    ...(inClass ? [[4, pick("this", "this.#own", "super.p")]] : []),
  );
  const grow = (inner) => {
    const object = pick(
      [4, "box"],
      [2, "holder()"],
      "a",
      code`(${inner}, box)`,
      code`(box = holder())`,
      code`(${inner})`,
    );
    const key = pick([2, "key()"], '"p"', [2, "n"], "b", [4, inner]);
    const target = pick(
      [6, variable.map(named)],
      rareName.map(named),
      [3, apply(dotted, object, pick("p", "q"))],
      [5, apply(indexed, object, key)],
      ...(inClass
        ? [[5, pick(named("this.#own"), named("super.p"), named("this.p"), key.map(inherited))]]
        : []),
    );
    return pick(
      [5, leaf],
      [12, apply(binary, arithmetic, inner, inner)],
      [4, apply(binary, comparison, inner, inner)],
      [3, apply(unary, pick("-", "+", "~"), inner)],
      [5, apply(compound, arithmetic, target, inner)],
      [4, apply(step, pick("++", "--"), target, fc.boolean())],
      [2, code`(${variable} ${pick([3, "="], "||=", "&&=", "??=")} ${inner})`],
      [2, code`(${inner} ${pick("&&", "||", "??", ",", "===", "!==")} ${inner})`],
      code`(${inner} ? ${inner} : ${inner})`,
      code`(${pick("!", "typeof", "void")} ${inner})`,
      pick(
        code`see(${inner})`,
        code`box[${inner}]`,
        code`box?.[${inner}]`,
        code`[${inner}][0]`,
        code`\`\${${inner}}\``,
      ),
      ...(pause ? [[5, code`(${pause} ${inner})`]] : [code`(() => ${inner})()`]),
    );
  };
  const shallow = grow(leaf);
  const middle = grow(shallow);
  const link = fc.tuple(pick("+", "-", "*"), pick([6, variable], "1", "value()", shallow));
  const chain = (joinLink) =>
    fc
      .tuple(leaf, fc.array(link, { minLength: 10, maxLength: 40 }))
      .map(([first, links]) => links.reduce(joinLink, first));
  return pick(
    [10, shallow],
    [14, middle],
    [10, grow(middle)],
    chain((left, [token, right]) => binary(token, left, right)),
    chain((right, [token, left]) => binary(token, left, right)),
  );
}

module.exports = { binary, expressions };
