const { resolveOptions } = require("../../../../packages/compiler");
const { FileView } = require("../../../../packages/types/view/FileView");
const { parse, syntax } = require("../../../support/source");

const ADD = { is: "call", owner: 0, key: "add", result: "own" };

function viewOf(text, plan) {
  const view = new FileView("input.ts", text, parse(text), syntax, resolveOptions());
  if (plan) for (const site of view.sites) view.setPlan(site, plan);
  return view;
}

test.each([
  ["a + b + c", "a [__symops.$add]( b) [__symops.$add]( c)"],
  ["x = a?.b + c", "x = (a?.b )[__symops.$add]( c)"],
  ["a?.b + c", "__symops.value((a?.b )[__symops.$add]( c))"],
  ["a // one\n  .b += c", "a // one\n  .b = a          .b[__symops.$add]( c)"],
])("%j as calls", (text, expected) => expect(viewOf(text, ADD).text).toBe(expected));

test("the user's text maps both ways, and generated text maps to no span", () => {
  const source = "f(left + right);";
  const { text, map } = viewOf(source, ADD).rendering;
  const spanOf = (whole, part) => ({ start: whole.indexOf(part), end: whole.indexOf(part) + part.length });
  expect(map.spanToSource(spanOf(text, "right"))).toEqual(spanOf(source, "right"));
  expect(map.spanToView(spanOf(source, "right"))).toEqual(spanOf(text, "right"));
  expect(map.spanToSource(spanOf(text, "$add"))).toBeUndefined();
});

test("plans follow an edit", () => {
  const edited = viewOf("first();\na + b;");
  const earlier = viewOf("a + b;", ADD);
  earlier.skipProbe();
  edited.inherit(earlier);
  expect(edited.text).toBe("first();\na [__symops.$add]( b);");
});
