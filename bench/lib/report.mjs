export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const times = (ratio) =>
  ratio === undefined || Number.isNaN(ratio) ? "n/a" : `${ratio.toFixed(ratio < 10 ? 2 : 0)}x`;

/** Prints a Markdown table, whose first row is its heading. */
export function table(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => String(row[column]).length)));
  const line = (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(" | ")} |`;
  console.log(
    [
      `\n${title}\n`,
      line(rows[0]),
      line(widths.map((width) => "-".repeat(width))),
      ...rows.slice(1).map(line),
    ].join("\n"),
  );
}
