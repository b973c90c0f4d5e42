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
    if (token in MIRROR) {
      attempts.push(
        [b, MIRROR[token], a],
        [a, "<=>", b, (order) => native(`a ${token} 0`, order)],
        [b, "<=>", a, (order) => native(`0 ${token} a`, order)],
      );
    } else if (token === "==") attempts.push([b, token, a]);
    else if (token === "!=") attempts.push([b, token, a], [a, "==", b, (x) => !x], [b, "==", a, (x) => !x]);
    else attempts.push([b, `reverse ${token}`, a]);

    for (const [receiver, name, operand, finish = (x) => x] of attempts) {
      const answer = this.ask(receiver, name, operand);
      if (answer !== NotImplemented) return finish(answer);
    }
    return NotImplemented;
  }

  requireNativeMeaning(...operands) {
    const converts = (object) =>
      (typeof object.valueOf === "function" && object.valueOf !== Object.prototype.valueOf) ||
      typeof object[Symbol.toPrimitive] === "function";
    const hasMeaning = (object) =>
      types.isDate(object) || types.isBoxedPrimitive(object) || (!this.asked.length && converts(object));
    if (!operands.filter(isObject).every(hasMeaning)) throw new OperatorError();
  }
}

function createModel(unmatched) {
  const throws = unmatched === "throw";

  function binary(token, a, b, questions = new Questions()) {
    const isEquality = token === "==" || token === "!=";
    const natively = () => native(`a ${token} b`, a, b);
    if (!isObject(a) && !isObject(b)) return natively();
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
    if (throws && !isEquality && !(token === "+" && typeof b === "string"))
      questions.requireNativeMeaning(a, b);
    return natively();
  }

  /** The method's answer, or `NotImplemented` if the native operator applies. */
  function askUnary(token, a) {
    const questions = new Questions();
    const answer = questions.ask(a, UNARY_KEYS[token] ?? token);
    if (answer === NotImplemented && throws && (token !== "+" || questions.asked.length))
      questions.requireNativeMeaning(a);
    return answer;
  }

  return {
    binary,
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
      write(next);
      return isPostfix ? old : next;
    },
  };
}

module.exports = { createModel };
