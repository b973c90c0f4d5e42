const TOKENS =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>".*?")|(?<keyword>\b(?:import|from|export|function|const|let|new|for|of|if|continue|return)\b)|(?<number>\b\d+\b)|(?<operator>[-+*/]+=?)|\w+|[^]/g;

/** Source text as nodes, with a class on each token that has a colour. */
export function highlight(source) {
  return [...source.matchAll(TOKENS)].map(({ 0: text, groups }) => {
    const className = Object.keys(groups).find((name) => groups[name]);
    return className ? Object.assign(document.createElement("span"), { className, textContent: text }) : text;
  });
}
