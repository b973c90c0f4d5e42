const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

const NO_CHROMIUM = "Chromium was not found. Put chromium on PATH, or its path in CHROMIUM.";

const executablePath =
  process.env.CHROMIUM ||
  process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

async function launchChromium() {
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--enable-unsafe-swiftshader"],
  });
}

module.exports = { chromiumPath: executablePath, hasChromium: !!executablePath, launchChromium, NO_CHROMIUM };
