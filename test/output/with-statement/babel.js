var _$symops = require("symops"),
  _$lend = _$symops.lend;
module.exports = function (scope) {
  with (_$lend(scope, _$symops)) {
    let _$symops = (!0).symops(),
      _$o0;
    return _$o0 = box, _$o0.value = _$symops.add.assign(_$o0.value, step);
  }
};
