const { editorOf, linkTo, printed, useSite } = require("./support");

const site = useSite();

/** Opens a link in the same page, and gives what that prints. */
async function follow(page, hash) {
  await page.evaluate(
    `new Promise((resolve) => { onhashchange = resolve; location.hash = ${JSON.stringify(hash)}; })`,
  );
  return printed(page);
}

// These are in the format of 8078d31, and are never written again.
test.each([
  ["", ["typed", "all", "throw", "ignore", true]],
  [
    "&output=babel&scope=directive&unmatched=native&uncompiled=warn&fuse=false",
    ["babel", "directive", "native", "warn", false],
  ],
])("a stored link opens with its program and its switches: %s", async (switches, expected) => {
  const page = await site.open(`/playground#code=Y29uc29sZS5sb2coIsOpIiwgMSArIDIpOw${switches}`);
  expect(await printed(page)).toBe("é 3\n");
  const choices = ["output", "scope", "unmatched", "uncompiled"].map((name) =>
    page.inputValue(`[name=${name}]`),
  );
  expect(await Promise.all([...choices, page.isChecked("[name=fuse]")])).toEqual(expected);
});

test("a copied link is damaged wherever it is cut, and is then not run", async () => {
  const page = await site.open(`${linkTo("console.log(1);// é")}&fuse=false`);
  await printed(page);
  await page.getByRole("button", { name: "Copy link" }).click();
  const { hash } = new URL(await page.evaluate("navigator.clipboard.readText()"));
  for (let length = 2; length < hash.length; length++)
    expect([length, await follow(page, hash.slice(0, length))]).toEqual([
      length,
      expect.stringMatching(/^This link is damaged/),
    ]);
  expect(await editorOf(page).textContent()).toContain("console.log(1);");
  expect(await follow(page, hash)).toBe("1\n");
});

test("a link with no count is damaged where its text shows it", async () => {
  const page = await site.open("/playground");
  const code = "#code=Y29uc29sZS5sb2coIsOpIiwgMSArIDIpOw";
  const cuts = [
    code.slice(0, -1),
    code.slice(0, -3),
    code.slice(0, -6),
    "#code=Y29uc29sZS5sb2coIsM",
    "#code=*",
  ];
  for (const hash of [...cuts, `${code}&`, `${code}&fus`, `${code}&output=bab`, "#example=vec"])
    expect([hash, await follow(page, hash)]).toEqual([hash, expect.stringMatching(/^This link .*damaged/)]);
  for (const hash of [`${code}==`, `${code}&unmatched=throw`, `${code}&utm_source=mail`])
    expect([hash, await follow(page, hash)]).toEqual([hash, "é 3\n"]);
});

test("a link of a file from Windows opens as a clean one does", async () => {
  const lines = [
    "// @filename: a.js",
    "export const a = 1;",
    "// @filename: main.js",
    'import { a } from "./a.js";',
  ];
  const page = await site.open(linkTo(`\uFEFF${[...lines, "throw a;"].join("\r\n")}`));
  expect(await printed(page)).toMatch(/^Uncaught 1\n +at line 5:/);
});
