const path = require("node:path");
const { createApp, MONEY, specOf, testSetUp, totalAt, totalIn } = require("./app");

/** What create-expo-app unpacks, without its questions to Expo's servers. */
const SCAFFOLD = `npm pack --silent expo-template-blank-typescript@57 && mkdir app && tar -xzf expo-*.tgz -C app --strip-components=1 && cd app &&
npm pkg set name=app scripts.export="expo export --platform web --platform android" scripts.check="tsc --noEmit" scripts.test=jest jest.preset=jest-expo`;

let app;
beforeAll(() => {
  app = createApp(SCAFFOLD, {
    needsNode24: true,
    packages: ["react-dom@19.2.3", "react-native-web", "jest@29", "jest-expo@57"],
    files: {
      "money.ts": MONEY,
      "money.test.js": specOf("./money", ""),
      "App.tsx": `import { Text } from "react-native";
import { price } from "./money";
const sum = (a: typeof price, b: typeof price) => a + b * 2;
export default function App() {
  return <Text nativeID="total">{sum(price, price).cents}</Text>;
}`,
    },
  });
});

testSetUp(() => app, {
  scripts: ["export", "check", "test"],
  check: "check",
  wrong: ["App.tsx", "b * 2", "2"],
});

test("the exported page shows the sum", async () => {
  expect(await totalIn(path.join(app.dir, "dist"))).toBe("1047");
});

test("so does the dev server's", async () => {
  expect(await app.serving("start", ["--localhost"], totalAt)).toBe("1047");
});
