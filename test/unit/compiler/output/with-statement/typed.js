"use strict";
var _$symops = require("symops"), _$carry = _$symops.carry;
module.exports = function (scope) {
    with (_$carry(scope, _$symops)) {
        let _$symops = function () { return this; }().symops(), _$o, _$0;
        return (_$o = box, _$symops.store(_$symops.add, (a, b, c, d) => a.value = d, _$o, 0, _$0 = _$o.value, _$symops.add.assign(_$0, step)));
    }
};
