const { blocksOf, createReader } = require("../../support/pages");

test("each step of the tutorial prints what the page shows", () => {
  const reader = createReader();
  const blocks = blocksOf("docs/tutorial.md");
  const checked = [];
  for (const [index, block] of blocks.entries()) {
    const shown = blocks[index + 1]?.language === "text" && blocks[index + 1].text;
    if (shown) {
      const { status, stdout } = reader.attempt(block.text.trim().replaceAll("\n", " && "));
      // The test runner adds times, and a summary.
      expect(stdout.replace(/ \([\d.]+ms\)$|^ℹ .*\n/gm, "")).toBe(shown);
      checked.push(status ? "fails" : "passes");
    } else if (block.language !== "text") reader.follow([block]);
  }
  expect(checked).toEqual(["passes", "passes", "fails", "passes"]);
});
