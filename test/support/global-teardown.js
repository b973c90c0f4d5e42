const fs = require("node:fs");

module.exports = () => fs.rmSync(process.env.SYMOPS_TEST_WORK, { recursive: true, force: true });
