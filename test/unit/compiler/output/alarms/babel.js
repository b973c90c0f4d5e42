import { setConversion as _$setConversion, alarmOver as _$alarmOver, stamp as _$stamp, add as _$add, checkKeys as _$checkKeys, announce as _$announce, checkRuntime as _$checkRuntime } from "symops/internal";
var _$file = /* @__PURE__ */_$announce("input", "throw");
_$checkRuntime("unbuilt");
_$checkKeys();
export class Money {
  get [Symbol.toPrimitive]() {
    return _$alarmOver(this);
  }
  set [Symbol.toPrimitive](_$value) {
    _$setConversion(this, _$value);
  }
  constructor(cents) {
    this.cents = cents;
  }
  [Symbol.for("minus")]() {
    return new Money(-this.cents);
  }
  static symops$1p2hf2k4s3jii$(_$give) {
    return _$give(_$stampOfMoney);
  }
}
var _$stampOfMoney = /* @__PURE__ */_$stamp(Money, "symops$1p2hf2k4s3jii={name:Money,create:[1,[set,0,cents,1]],methods:{%2j;negate%2l;:[0,[return,[new,[outer,Money],[[operator,-,[[get,0,cents]]]]]]]},statics:{},constants:[],accessors:[],notNumbers:[],outer:[],helpers:{}}");
export const label = (price, count) => "$" + _$text0(price) + " for " + count;
export const after = (text, price) => typeof price === "string" ? text + price : _$add(text, price);
function _$text0(a) {
  return typeof a === "object" && globalThis["symops.text"] ? globalThis["symops.text"](a) : a;
}
