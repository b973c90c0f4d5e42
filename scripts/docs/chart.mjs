// The chart of docs/performance.md, drawn from the table that `npm run bench -- speed` prints.

const GROUPS = {
  programs: "Whole programs",
  long: "Three or more overloaded operators",
  plain: "Plain numbers",
};
/** By the table's column: a bar's label and colour. */
const TOOLS = {
  tsc: ["symops with types", "#1a7f5a"],
  Babel: ["symops without types", "#6fbf9f"],
  tsover: ["tsover", "#8a94a3"],
  "babel-plugin-overload": ["babel-plugin-overload", "#8a94a3"],
};
const TICKS = [0.25, 1, 4, 16];
const [WIDTH, LEFT, ROW, PER_DOUBLING] = [560, 165, 24, 48];

/** The scale is logarithmic, so that half as long and twice as long are bars of one length. */
const xOf = (ratio) => Math.round(LEFT + PER_DOUBLING * Math.log2(ratio / TICKS[0]));
const text = (x, y, words, more = "") => `<text x="${x}" y="${y}"${more}>${words}</text>`;

/** Gives the geometric mean of a group of kernels for a tool, as it is printed. */
function meansIn(markdown) {
  const rows = markdown.split("\n").map((line) => line.split("|").map((cell) => cell.trim()));
  const heading = rows.find((row) => row[1] === "kernel");
  return (group, tool) => {
    const cell = rows.find((row) => row[1] === `**${group}, geometric mean**`)?.[heading?.indexOf(tool)];
    if (!(parseFloat(cell) > 0)) throw new Error(`The table of kernels has no mean of ${group} for ${tool}.`);
    return cell;
  };
}

function bar(y, [label, colour], mean) {
  const [from, to] = [xOf(1), xOf(parseFloat(mean))].sort((a, b) => a - b);
  return [
    text(LEFT - 10, y, label, ' text-anchor="end"'),
    `<rect x="${from}" y="${y - 13}" width="${Math.max(to - from, 1)}" height="17" fill="${colour}"/>`,
    text(to + 6, y, mean),
  ];
}

export function speedChart(markdown) {
  const meanOf = meansIn(markdown);
  const shapes = [];
  let y = ROW;
  for (const [group, title] of Object.entries(GROUPS)) {
    shapes.push(text(12, (y += ROW + 8), title, ' font-weight="bold"'));
    const top = y + 6;
    const bars = Object.entries(TOOLS).flatMap(([tool, look]) => bar((y += ROW), look, meanOf(group, tool)));
    const line = (tick) =>
      `<path d="M${xOf(tick)} ${top}V${y + 9}" stroke="${tick === 1 ? "#1f2328" : "#dde1e6"}"/>`;
    shapes.push(...TICKS.map(line), ...bars);
  }
  y += ROW + 4;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 14}" width="${WIDTH}" height="${y + 14}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    text(12, ROW, "Run time over plain method calls. Left of the black line is faster."),
    ...shapes,
    ...TICKS.map((tick) => text(xOf(tick), y, `${tick}x`, ' text-anchor="middle"')),
    "</svg>\n",
  ].join("\n");
}
