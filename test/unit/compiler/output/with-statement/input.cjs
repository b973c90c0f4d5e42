module.exports = function (scope) {
  with (scope) return box.value += step;
};
