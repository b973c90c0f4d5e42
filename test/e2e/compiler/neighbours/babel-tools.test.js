// Each tool makes the same of ordinary code with symops, in either order, as without.
const { besideBabelTool } = require("./support");

function expectSameRun(config, name, source, expected) {
  const { codes, run } = besideBabelTool(config, name, source);
  expect(codes.map((code) => code.includes("symops"))).toEqual([false, true, true]);
  expect(codes.map(run)).toEqual([expected, expected, expected]);
}

test("Solid, whose getters call each other and themselves", () => {
  const source = `import { renderToString } from "solid-js/web";
let depth = 0, read;
const Source = (props) => ((read = props), null);
const Print = (props) => (console.log(props.value), null);
function Page() {
  const grid = Object({ rows: 2, columns: 3, base: 100 }), deeper = () => (depth++ < 2 ? read.nested : 0);
  return <><Source cells={grid.rows * grid.columns} nested={[1, 10, 100][depth] + deeper()} /><Print value={grid.base + read.cells} /><Print value={read.nested} /></>;
}
renderToString(() => <Page />);`;
  expectSameRun({ presets: [["babel-preset-solid", { generate: "ssr" }]] }, "page.jsx", source, "106\n111\n");
});

test("Vue's JSX, whose slots are closures", () => {
  const source = `import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
const size = Object({ a: 2, b: 3, c: 100 });
const Slot = (_, { slots }) => slots.default();
const Page = () => {
  const inner = <Slot>{size.a * size.b}{""}</Slot>;
  return <p>{size.c + Number(inner.children.default()[0])}</p>;
};
console.log(await renderToString(createSSRApp(Page)));`;
  expectSameRun({ plugins: ["@vue/babel-plugin-jsx"] }, "page.jsx", source, "<p>106</p>\n");
});

test("Emotion", () => {
  const source = `import { cache, css } from "@emotion/css";
const box = (theme) => css\`padding: \${theme.space * theme.scale}px;\`, card = (theme) => css({ margin: theme.space + 1 });
console.log([box, card].map((style) => cache.registered[style({ space: 4, scale: 2 })].match(/\\d+px/)[0]).join());`;
  expectSameRun(
    { plugins: [["@emotion/babel-plugin", { sourceMap: false }]] },
    "style.js",
    source,
    "8px,5px\n",
  );
});

test("Preact signals", () => {
  const source = `import { computed, effect, signal } from "@preact/signals-core";
const [count, step] = [signal(1), signal(10)], total = computed(() => count.value * step.value + count * 1);
effect(() => console.log(total.value + count.value));
console.log(count.value++, (step.value += 5), total > 3);`;
  expectSameRun({}, "signals.js", source, "12\n24\n34\n1 15 true\n");
});

describe("React Compiler", () => {
  const config = {
    plugins: ["babel-plugin-react-compiler"],
    presets: [["@babel/preset-react", { runtime: "automatic" }]],
  };

  test("memoises the same components", () => {
    const source = `import { useMemo, useState } from "react";
export function Row({ item }) { return <td data={[item.price * item.count]} />; }
export function Counter({ step }) { const [n, setN] = useState(0); return <b onClick={() => setN(n + step.size * step.times)}>{n}</b>; }
export function Total({ items }) { let sum = 0; for (const item of items) sum += item.price * item.count; return <i>{sum}</i>; }
export function Loop({ list }) { const out = []; for (let i = list.from; i < list.to; i++) out.push(<p key={i}>{-i}</p>); return <>{out}</>; }
export function Memo({ a, b }) { const value = useMemo(() => [a.x + b.x], [a.x, b.x]); return <p data={value} />; }
export const Arrow = ({ box }) => <div style={{ width: box.right - box.left }} />;
export function Tally({ rows }) { const counts = { all: 0 }; for (const row of rows) counts[row.kind]++; let at = rows.first; return <p at={at++} next={at}>{counts.all}</p>; }
export function useScaled(size, k) { return { area: size.w * size.h * k, isWide: size.w > size.h }; }`;
    const memoised = (code) =>
      [...code.matchAll(/(?:function|const) (\w+)[^{]*\{\s*const \$ = _c/g)].map((match) => match[1]);
    const [without, ...others] = besideBabelTool(config, "app.jsx", source).codes.map(memoised);
    expect(without.length).toBeGreaterThanOrEqual(7);
    expect(others).toEqual([without, without]);
  });

  test("memoises an overloaded result", () => {
    const source = `import { useState } from "react";
import { renderToString } from "react-dom/server";
let sums = 0;
const vector = { [Symbol.add]: () => ({ x: ++sums }) }, pair = { a: vector, b: vector };
function Sum({ pair }) {
  const [renders, setRenders] = useState(1);
  const sum = pair.a + pair.b;
  if (renders !== 3) setRenders(renders + 1);
  return <p>{sum.x}</p>;
}
console.log(renderToString(<Sum pair={pair} />));`;
    const { codes } = besideBabelTool(config, "sum.jsx", source);
    // A server's render keeps no cache, so the hook is replaced by one that does.
    const caching = (code) =>
      code.replace(
        /import \{ c as _c \}.*/,
        "let cache;\nconst _c = (size) => (cache ??= Array(size).fill(Symbol()));",
      );
    expect(besideBabelTool({}, "empty.js", "").run(caching(codes[1]))).toBe("<p>1</p>\n");
  });
});

test("StyleX", () => {
  const source = `import * as stylex from "@stylexjs/stylex";
const space = { m: 4, scale: { l: 3 } }, wide = space.m * space.scale.l, steps = [2, 5];
export const styles = stylex.create({ box: { padding: space.m * 2, margin: wide, top: Math.max(1, 2) * 3 } });`;
  const [without, ...others] = besideBabelTool(
    { plugins: [["@stylexjs/babel-plugin", { runtimeInjection: true }]] },
    "styles.js",
    source,
  ).codes;
  expect(without).toMatch(/padding:8px[^]*margin:12px[^]*top:6px/);
  expect(others).toEqual([without, without]);
});

test.each([
  [
    "Reanimated's worklets",
    { plugins: [["react-native-worklets/plugin", { disableSourceMaps: true }]] },
    `import { useAnimatedStyle } from "react-native-reanimated";
export function join(a, b) { "worklet"; return a + b; }
export const useWidth = (size) => useAnimatedStyle(() => ({ width: size.value * 2 }));`,
    "__workletHash",
  ],
  [
    "TypeGPU's functions",
    { plugins: ["unplugin-typegpu/babel"] },
    'export const scale = (a, k) => { "use gpu"; return a * k; };',
    "__TYPEGPU_META__",
  ],
])("%s are left to their own compiler", (_, config, source, mark) => {
  const [without, ...others] = besideBabelTool(config, "moved.js", source).codes;
  expect(without).toContain(mark);
  expect(others).toEqual([without, without]);
});
