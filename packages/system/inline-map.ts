/** Code with its source map in a comment, for a tool that reads it as it would a file on the disk. */
export function withInlineMap({ code, map }: { code: string; map: object }): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  // The comment is in two pieces so that no tool takes it for this file's own.
  return `${code}\n//# source` + `MappingURL=data:application/json;base64,${encoded}\n`;
}
