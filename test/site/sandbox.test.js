// What a program that arrives by link can and cannot do.
const { linkTo, printed, useSite } = require("./support");

const site = useSite();

test("an endless loop is stopped, and the page goes on", async () => {
  const page = await site.open(linkTo('console.log("before"); for (;;);'));
  expect(await printed(page)).toBe("before\nStopped: the program passed the time limit of 5 seconds.\n");
  // Chromium gives a busy worker a moment before it ends it.
  while (page.workers().some((worker) => worker.url().startsWith("blob:"))) await page.waitForTimeout(100);
  await page.selectOption("#menu", "start");
  expect(await printed(page)).toBe("Vec { x: 3, y: 6 }\n");
});

test("a flood of lines is cut short", async () => {
  const page = await site.open(linkTo('for (;;) console.log("again");'));
  expect(await printed(page)).toBe(
    `${"again\n".repeat(1000)}Stopped: the program printed more than 1000 lines.\n`,
  );
});

test("it waits for timers and await, and shows what is printed as text", async () => {
  const page = await site.open(
    linkTo(`setTimeout(() => { throw new RangeError("late"); }, 300);
      console.log(await Promise.resolve("<b>bold</b>"), [1n]);`),
  );
  expect(await printed(page)).toMatch(/^<b>bold<\/b> \[ 1n \]\nRangeError: late\n/);
  expect(await page.locator("#printed b").count()).toBe(0);
});

test("it reaches neither the page nor the server", async () => {
  const url = `${site.origin}/leak`;
  const attempts = [
    `fetch("${url}", { mode: "no-cors" })`,
    `importScripts("${url}")`,
    `(0, eval)('import("${url}")')`,
    `new FontFace("a", "url(${url})").load()`,
    `new Promise((resolve, reject) => Object.assign(new WebSocket("${url.replace("http", "ws")}"), { onopen: resolve, onerror: reject }))`,
    `new Promise((resolve, reject) => Object.assign(new EventSource("${url}"), { onopen: resolve, onerror: reject }))`,
    'indexedDB.open("a")',
    "parent.document",
    'postMessage("a")',
  ];
  const page = await site.open(
    linkTo(`for (const attempt of [${attempts.map((each) => `() => ${each}`)}])
        try { await attempt(); console.log("reached", String(attempt)); } catch { console.log("refused"); }
      console.log(origin);`),
  );
  expect(await printed(page)).toBe(`${"refused\n".repeat(attempts.length)}null\n`);
  expect(site.requested).not.toContain("/leak");
});
