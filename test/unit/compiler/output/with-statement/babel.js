var _$symops = require("symops/internal"),
  _$shareForWith = _$symops.shareForWith,
  _$checkRuntime = _$symops.checkRuntime;
_$checkRuntime("unbuilt");
_$shareForWith(_$symops);
module.exports = function (scope) {
  with (scope) {
    let _$symops = function () {
        return this;
      }()["symops.unbuilt"],
      _$o,
      _$0;
    return _$o = box, _$symops.store(_$symops.add, (a, b, c, d) => a.value = d, _$o, 0, _$0 = _$o.value, _$symops.add.assign(_$0, step));
  }
};
