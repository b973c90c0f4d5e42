const { keyMeantBy } = require("../../../../packages/types/view/near-misses");

test.each([
  ["mul", "multiply"],
  ["times", "multiply"],
  ["mulitply", "multiply"],
  ["divison", "divide"],
  ["rmul", "reverseMultiply"],
  ["reverseSub", "reverseSubtract"],
  ["__iadd__", "addAssign"],
  ["equal", "equals"],
  ["lte", "lessThanOrEqual"],
  ["cmp", "compare"],
])("Symbol.%s was meant to be Symbol.%s", (name, key) => expect(keyMeantBy(name)).toBe(key));

test("JavaScript's own symbols, and those that libraries add, are no near miss", () => {
  const own = Object.getOwnPropertyNames(Symbol).filter((name) => typeof Symbol[name] === "symbol");
  expect(own).toContain("iterator");
  expect([...own, "observable", "metadata", "subscribe"].filter(keyMeantBy)).toEqual([]);
});
