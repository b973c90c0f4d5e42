var _$symops = require("symops"),
  _$carry = _$symops.carry;
module.exports = function (scope) {
  with (_$carry(scope, _$symops)) {
    let _$symops = function () {
        return this;
      }().symops(),
      _$o;
    return _$o = box, _$o.value = _$symops.add.assign(_$o.value, step);
  }
};
