// examples/orbits, in a real browser.
const { describePage } = require("./page");

const CSP = "default-src 'self'; img-src 'self' data:";

describePage("orbits", ({ files, open }) => {
  /** The canvas's bright pixels, by their index. */
  const litPixels = (page) =>
    page.locator("canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const lit = [];
      for (let index = 3; index < data.length; index += 4) if (data[index] > 200) lit.push(index);
      return lit;
    });

  test.each([
    ["from the dev server", ["dev"]],
    ["built", ["preview"]],
    ["built, under a policy without unsafe-eval", ["preview", CSP]],
  ])("%s", async (_, args) => {
    const { page, seen, response } = await open(...args);
    expect(response.headers()["content-security-policy"]).toBe(args[1]);
    const steps = async () => Number((await page.textContent("#steps")).replaceAll(",", ""));
    const runUntil = async (count) => {
      while (!seen.problems.length && (await steps()) < count) await page.waitForTimeout(50);
      expect(seen.problems).toEqual([]);
    };

    await runUntil(1);
    const before = await litPixels(page);
    expect(before.length).toBeGreaterThan(500);
    await runUntil((await steps()) + 50);
    await page.getByRole("button", { name: "Pause" }).click();
    const paused = await steps();
    expect(await litPixels(page)).not.toEqual(before);
    // Wrong arithmetic would not conserve energy, and NaN fails this too.
    expect(Number(await page.textContent("#drift"))).toBeLessThan(1e-4);
    expect(await page.textContent("#source")).toBe(files["src/physics.js"]);
    expect(await steps()).toBe(paused);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

    expect(seen).toEqual({ loads: 1, problems: [], log: expect.not.stringMatching(/reload|error|warn/i) });
    await page.close();
  });
});
