// examples/shader, in a real browser. With no GPU, three draws through WebGL.
const { createProject, readFolder } = require("../../support/project");
const { describePage } = require("./page");

const SIZE = 480;

/** What planet.ts should give for a pixel, worked out on numbers. */
function expectedAt([column, row], degrees) {
  const [x, y] = [column, row].map((each) => ((2 * (each + 0.5)) / SIZE - 1) / 0.75);
  const distance = Math.hypot(x, y);
  let colour = [0.1, 0.25, 0.7].map((air) => air * 0.5 ** (12 * Math.abs(distance - 1)));
  if (distance < 1) {
    const angle = (degrees * Math.PI) / 180;
    const light = Math.max(0, x * Math.sin(angle) + Math.sqrt(1 - distance ** 2) * Math.cos(angle));
    const wave = (scale) => Math.sin(scale * (7 * y + 0.3 * Math.sin(4 * x))) / (4 * scale);
    const stripes = 0.5 + wave(1) + wave(2) + wave(4) + wave(8);
    const [rust, sand] = [
      [0.6, 0.16, 0.05],
      [1, 0.75, 0.42],
    ];
    colour = colour.map((air, i) => air * 0.6 + (rust[i] + (sand[i] - rust[i]) * stripes) * light);
  }
  const toSrgb = (value) => (value < 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055);
  return colour.map((value) => 255 * toSrgb(Math.min(value, 1)));
}

const steps = Array.from({ length: 12 }, (_, index) => 20 + 40 * index);
const PLACES = steps.flatMap((column) => steps.map((row) => [column, row]));

/** Moves the sun, and reads the canvas before the browser clears it. */
function drawAndRead([places, degrees]) {
  const { document, Event, OffscreenCanvas } = globalThis;
  Object.assign(document.querySelector("input"), { value: degrees }).dispatchEvent(new Event("input"));
  const canvas = document.querySelector("canvas");
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  context.drawImage(canvas, 0, 0);
  return places.map(([column, row]) => [...context.getImageData(column, row, 1, 1).data.slice(0, 3)]);
}

describePage("shader", ({ files, open }) => {
  test.each(["dev", "preview"])("draws the planet, from the %s server", async (mode) => {
    const { page, seen } = await open(mode);
    while (!seen.problems.length && !(await page.locator("canvas[data-drawn]").count()))
      await page.waitForTimeout(50);
    expect(seen.problems).toEqual([]);

    for (const degrees of [100, -45]) {
      const pixels = await page.evaluate(drawAndRead, [PLACES, degrees]);
      const isOff = (place, index) =>
        expectedAt(place, degrees).some((value, channel) => Math.abs(value - pixels[index][channel]) > 3);
      expect(PLACES.filter(isOff)).toEqual([]);
    }
    expect(await page.textContent("code")).toBe(files["src/planet.ts"]);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

    expect(seen).toEqual({ loads: 1, problems: [], log: expect.not.stringMatching(/reload|error|warn/i) });
    await page.close();
  });
});

test("the shader page has no type errors", () => {
  const project = createProject(readFolder("examples/shader"));
  expect(project.node(project.bin("symops"), "tsc")).toMatchObject({ status: 0, output: "" });
});
