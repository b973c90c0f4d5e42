// What the operators mean, written for reading. It shares no code with the runtime.
const { types } = require("node:util");

const NotImplemented = Symbol.for("symops.NotImplemented");
const MIRROR = { "<": ">", ">": "<", "<=": ">=", ">=": "<=" };
const UNARY_KEYS = { "-": "minus", "+": "plus" };

class OperatorError extends TypeError {
  name = "OperatorError";
}

const isObject = (value) => Object(value) === value;
const isNullish = (value) => value === null || value === undefined;
function isRevoked(object) {
  try {
    Array.isArray(object);
    return false;
  } catch {
    return true;
  }
}

const compiled = {};
const native = (text, a, b) => (compiled[text] ??= new Function("a", "b", `return ${text}`))(a, b);

function truth(value) {
  if (isObject(value)) throw new OperatorError();
  return value;
}

const isNumberText = (value) => typeof value === "string" && /^[\d.e+-]+$/.test(value) && !isNaN(value);
const has = (object, names) =>
  isObject(object) && !isRevoked(object) && names.some((name) => object[Symbol.for(name)]);
const ADDING = ["+", "reverse +", "+="];
const ARITHMETIC = "+ - * / % ** & | ^ << >> >>>"
  .split(" ")
  .flatMap((token) => [token, `reverse ${token}`, `${token}=`])
  .concat("minus", "~", "++", "--");

/** `+` or an ordering, which throws in place of working on the text that a `valueOf` gives for a number. */
function unlessOnText(token, ...operands) {
  let decimals = 0;
  const [a, b] = operands.map((operand) => {
    if (!isObject(operand)) return operand;
    if (operand[Symbol.toPrimitive]) {
      const value = operand[Symbol.toPrimitive](token === "+" ? "default" : "number");
      if (!isObject(value)) return value;
    } else {
      for (const name of ["valueOf", "toString"].filter((each) => operand[each])) {
        const value = operand[name]();
        if (name === "valueOf" && isNumberText(value) && !types.isBoxedPrimitive(operand)) decimals++;
        if (!isObject(value)) return value;
      }
    }
    throw new TypeError();
  });
  const addsNumber = token === "+" && [a, b].some((each) => ["number", "bigint"].includes(typeof each));
  if (decimals === (addsNumber ? 1 : 2)) throw new OperatorError();
  return native(`a ${token} b`, a, b);
}

/** The questions of one operation. A method that is missing, or was asked the same before, declines. */
class Questions {
  asked = [];

  ask(receiver, name, ...operands) {
    const method = isObject(receiver) && !isRevoked(receiver) && receiver[Symbol.for(name)];
    const question = [receiver, name, ...operands];
    const isRepeat = this.asked.some((each) => each.every((part, index) => Object.is(part, question[index])));
    if (typeof method !== "function" || isRepeat) return NotImplemented;
    this.asked.push(question);
    return method.apply(receiver, operands);
  }

  /** The left operand's method, then the right's, then those that the operator is derived from. */
  askBoth(token, a, b) {
    const attempts = [[a, token, b]];
    const compared = [
      [a, "<=>", b, (order) => native(`a ${token} 0`, order)],
      [b, "<=>", a, (order) => native(`0 ${token} a`, order)],
    ];
    const negated = [
      [a, "==", b, (x) => !truth(x)],
      [b, "==", a, (x) => !truth(x)],
    ];
    if (token in MIRROR) attempts.push([b, MIRROR[token], a], ...compared);
    else if (token === "==") attempts.push([b, token, a], ...compared);
    else if (token === "!=") attempts.push([b, token, a], ...negated, ...compared);
    else attempts.push([b, `reverse ${token}`, a]);

    for (const [receiver, name, operand, finish = (x) => x] of attempts) {
      const answer = this.ask(receiver, name, operand);
      if (answer !== NotImplemented) return finish(answer);
    }
    return NotImplemented;
  }

  requireNativeMeaning(token, ...operands) {
    const converts = (object) =>
      (typeof object.valueOf === "function" && object.valueOf !== Object.prototype.valueOf) ||
      typeof object[Symbol.toPrimitive] === "function";
    const hasMeaning = (object) =>
      types.isDate(object) ||
      types.isBoxedPrimitive(object) ||
      (!this.asked.length && converts(object) && (token in MIRROR || !has(object, ARITHMETIC)));
    if (!operands.filter(isObject).every(hasMeaning)) throw new OperatorError();
  }
}

function createModel(unmatched) {
  const throws = unmatched === "throw";

  function binary(token, a, b, questions = new Questions()) {
    const isEquality = token === "==" || token === "!=";
    const natively = () => native(`a ${token} b`, a, b);
    if (!isObject(a) && !isObject(b)) return natively();
    if (throws && token === "+" && isNumberText(a) && has(b, ADDING)) throw new OperatorError();
    if (token === "+" && typeof a === "string") return natively();
    if (isEquality && (isNullish(a) || isNullish(b))) return natively();

    let answer = questions.askBoth(token, a, b);
    const [object, other] = isObject(a) ? [a, b] : [b, a];
    if (answer === NotImplemented && !isObject(other) && !isNullish(other)) {
      const converted = questions.ask(object, "coerce", other);
      if (converted !== NotImplemented)
        answer = isObject(a)
          ? questions.askBoth(token, a, converted)
          : questions.askBoth(token, converted, b);
    }
    if (answer !== NotImplemented) return answer;
    const isOverloaded = token === "+" ? has(object, ADDING) : questions.asked.length;
    if (throws && isOverloaded && typeof other === "string" && isNumberText(other.trim()))
      throw new OperatorError();
    if (throws && !isEquality && !(token === "+" && typeof b === "string"))
      questions.requireNativeMeaning(token, a, b);
    return throws && (token === "+" || token in MIRROR) ? unlessOnText(token, a, b) : natively();
  }

  /** The method's answer, or `NotImplemented` if the native operator applies. */
  function askUnary(token, a) {
    const questions = new Questions();
    const answer = questions.ask(a, UNARY_KEYS[token] ?? token);
    if (answer === NotImplemented && throws && (token !== "+" || questions.asked.length))
      questions.requireNativeMeaning(token, a);
    return answer;
  }

  return {
    binary,
    truth,
    unary(token, a) {
      const answer = askUnary(token, a);
      return answer === NotImplemented ? native(`${token}a`, a) : answer;
    },
    read: (get, write) => ({ old: get(), write }),
    assign(token, { old, write }, operand) {
      const questions = new Questions();
      let result = questions.ask(old, `${token}=`, operand);
      if (result === NotImplemented) result = binary(token, old, operand, questions);
      else if (result === undefined) result = old;
      write(result);
      return result;
    },
    step(token, { old, write }, isPostfix) {
      let next = askUnary(token, old);
      if (next === NotImplemented) [old, next] = native(`[a${token}, a]`, old);
      else if (next === undefined) throw new OperatorError();
      write(next);
      return isPostfix ? old : next;
    },
  };
}

module.exports = { createModel };
