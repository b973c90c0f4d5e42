// oxc's parser, with the reader and the layout of its trees. Babel's reader builds on this one.
export { declaredBy } from "./declarations";
export { placeDeeperThan } from "./deep";
export { definitionsIn, FileFormulas, mayDefine } from "./formulas/FileFormulas";
export { createLayout } from "./layout";
export { type ESTree, keyOf, type Node, type Program } from "./nodes";
export { explainOverflow, SAFE_DEPTH } from "./overflow";
export { loadParser, parse, type ParseFailure, type Parser } from "./parse";
export { createReader, NO_PARTS, NOTHING } from "./reader";
export { withoutChangedStamps } from "./formulas/changed";
