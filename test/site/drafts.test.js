// Nothing typed is lost. Each test leaves straight after its last key, before any pause.
const { editorOf, linkTo, printed, useSite } = require("./support");

const site = useSite();

async function type(page, text) {
  await editorOf(page).focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(text);
}

async function edited(url = "/playground") {
  const page = await site.open(url);
  await page.uncheck("[name=fuse]");
  await type(page, "console.log(71);");
  return page;
}

async function expectEdit(page) {
  await editorOf(page).getByText("71", { exact: true }).waitFor();
  expect(await printed(page)).toMatch(/71\n$/);
  expect(await page.isChecked("[name=fuse]")).toBe(false);
}

const draftsOf = (page) => page.locator("#drafts option");

test.each(["/playground", "/playground#example=start", linkTo("console.log(1);")])(
  "an edit of %s outlasts a reload",
  async (url) => {
    const page = await edited(url);
    await page.reload();
    await expectEdit(page);
    expect(await draftsOf(page).count()).toBe(1);
  },
);

test("after an example, Back and the menu lead to the edit", async () => {
  const page = await edited();
  await page.selectOption("#menu", "money");
  await type(page, "console.log(82);");
  await page.goBack();
  await expectEdit(page);
  await page.goForward();
  expect(await printed(page)).toMatch(/82\n$/);
  expect(await draftsOf(page).allTextContents()).toEqual([
    expect.stringMatching(/^money, /),
    expect.stringMatching(/^start, /),
  ]);
  await page.selectOption("#menu", "start");
  expect(await printed(page)).toBe("Vec { x: 3, y: 6 }\n");
  await page.selectOption("#menu", await draftsOf(page).last().getAttribute("value"));
  await expectEdit(page);
});

test.each(["Tutorial", "symops", "What they mean"])("an edit outlasts the link %s", async (name) => {
  const page = await edited();
  await page.getByRole("link", { name }).click();
  await page.getByRole("button", { name: "Search" }).waitFor();
  await page.goBack();
  await expectEdit(page);
  await page.goForward();
  await page.getByRole("link", { name: "Playground", exact: true }).first().click();
  await expectEdit(page);
});

test("a link opens its own program, and leaves the edit in the menu", async () => {
  const page = await edited();
  await page.goto(site.origin + linkTo("console.log(5);"));
  await editorOf(page).getByText("5", { exact: true }).waitFor();
  expect([await printed(page), await draftsOf(page).count()]).toEqual(["5\n", 1]);
  await page.goBack();
  await expectEdit(page);
});

test("the address has the edit, for another browser", async () => {
  const page = await edited();
  await printed(page);
  await expectEdit(await site.open(page.url().slice(site.origin.length)));
});

test("two tabs do not write over each other", async () => {
  const first = await edited();
  const second = await first.context().newPage();
  await second.goto(`${site.origin}/playground`);
  await expectEdit(second);
  await type(second, "console.log(2);");
  await printed(second);
  await type(first, "console.log(1);");
  await Promise.all([first.reload(), second.reload()]);
  expect([await printed(first), await printed(second)]).toEqual([
    expect.stringMatching(/71\n1\n$/),
    expect.stringMatching(/71\n2\n$/),
  ]);
});

test("Discard takes an edit off the menu, and Back still finds it", async () => {
  const page = await edited();
  await page.getByRole("button", { name: "Discard" }).click();
  expect([await printed(page), await draftsOf(page).count()]).toEqual(["Vec { x: 3, y: 6 }\n", 0]);
  await page.goBack();
  await expectEdit(page);
});

test("with its storage full, the page says so, and the address keeps the edit", async () => {
  const page = await site.open("/playground");
  await page.evaluate(`for (let size = 1 << 22; size; size >>= 1)
    try { localStorage.setItem("filler" + size, "x".repeat(size)); } catch {}`);
  await page.uncheck("[name=fuse]");
  await type(page, "console.log(71);");
  expect(await page.getByRole("alert").textContent()).toContain("storage is full");
  await page.reload();
  await expectEdit(page);
});
