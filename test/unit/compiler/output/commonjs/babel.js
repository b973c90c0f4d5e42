#!/usr/bin/env node
"use strict";

var _$symops = require("symops/internal"),
  _$arePrimitives = _$symops.arePrimitives,
  _$multiply = _$symops.multiply,
  _$checkRuntime = _$symops.checkRuntime;
_$checkRuntime("unbuilt");
const {
  rate
} = require("./rate");
module.exports = amount => typeof amount === "number" && typeof rate === "number" ? amount * rate : _$multiply0(amount, rate);
function _$multiply0(a, b, c) {
  return Symbol.multiply && (typeof a === "object" && a !== null ? typeof a[Symbol.multiply] === "function" && typeof (c = a[Symbol.multiply](b)) !== "symbol" : typeof a === "number" && typeof b === "object" && b !== null && typeof b[Symbol.reverseMultiply] === "function" && typeof (c = b[Symbol.reverseMultiply](a)) !== "symbol") ? c : _$arePrimitives(a, b) ? a * b : _$multiply(a, b, c);
}
