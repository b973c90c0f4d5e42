// oxc's parser, with the reader and the layout of its trees. Babel's reader builds on this one.
export { declaredBy } from "../../system/parser/declarations";
export { placeDeeperThan } from "../../system/parser/deep";
export { definitionsIn, FileFormulas, mayDefine } from "../../fusion/formulas/FileFormulas";
export { createLayout } from "./layout";
export { type ESTree, keyOf, type Node, type Program } from "../../system/parser/nodes";
export { explainOverflow, SAFE_DEPTH } from "../../system/parser/overflow";
export { loadParser, parse, type ParseFailure, type Parser } from "../../system/parser/parse";
export { createReader, NO_PARTS, NOTHING } from "./reader";
export { withoutChangedStamps } from "../../fusion/formulas/changed";
