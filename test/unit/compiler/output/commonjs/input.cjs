#!/usr/bin/env node
"use strict";
const { rate } = require("./rate");

module.exports = (amount) => amount * rate;
