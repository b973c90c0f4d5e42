#!/usr/bin/env node
"use strict";

var _$symops = require("symops/internal"),
  _$multiply = _$symops.multiply,
  _$checkRuntime = _$symops.checkRuntime;
_$checkRuntime("unbuilt");
const {
  rate
} = require("./rate");
module.exports = amount => typeof amount === "number" && typeof rate === "number" ? amount * rate : _$multiply0(amount, rate);
function _$multiply0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol" : typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
