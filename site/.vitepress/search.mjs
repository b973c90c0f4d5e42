// The options of the site's search. VitePress sends its functions to the browser as text, so they use no outer names.
export const miniSearch = {
  options: {
    // "three.js", "threejs" and "three" are one name, as are "TS2365" and "2365". The small words of a question go.
    processTerm: (term) =>
      term
        .toLowerCase()
        .replace(/js$|^ts(?=\d)/, "")
        .replace(/^(an?|the|i|my|do|does|get|why|how|with|in|to|of|use)$/, ""),
  },
  searchOptions: {
    // A heading names what its section answers. The text also names what it only mentions.
    boost: { title: 10, titles: 2, text: 1 },
    // A short word that is one letter off is another word: "jest" and "nest".
    fuzzy: (term) => term.length > 5 && 0.2,
    // These pages list many names, and answer for few of them.
    boostDocument: (id) => (/\/(architecture|performance|exports|versions)\.html/.test(id) ? 0.4 : 1),
  },
};
