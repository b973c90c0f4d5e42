// Every function of lodash, on a grid of sensible arguments.
const SKIPPED =
  /^(now|random|sample|sampleSize|shuffle|uniqueId|defer|delay|debounce|throttle|noConflict|runInContext|mixin)$/;

module.exports = (_) => {
  const results = Object.create(null);
  const record = (name, ...args) => {
    try {
      (results[name] ??= []).push(JSON.stringify(_[name](...args)));
    } catch (error) {
      (results[name] ??= []).push(error.name);
    }
  };
  const numbers = () => [5, -1.5, 3, 3, 0, 12];
  const people = () =>
    ["d", "a", "c"].map((name, index) => ({ name, age: 30 - index, born: new Date(index % 2) }));
  for (const name of _.functions(_).filter((name) => !SKIPPED.test(name))) {
    record(name, numbers());
    record(name, "fooBar baz-é", 3);
    record(name, 7.25, 2, 9);
    // These would do arithmetic on the records themselves, which the default refuses.
    if (!/^(sorted|gt|lt|add|subtract|multiply|divide)|^(max|min|mean|sum)$/.test(name))
      record(name, people(), "age");
  }
  record("sortBy", people(), ["born", "name"]);
  record("isEqual", people(), people());
  results.template = _.template("<% _.each(list, (x) => { %><%- x * 2 %>;<% }) %>")({ list: numbers() });
  return results;
};
