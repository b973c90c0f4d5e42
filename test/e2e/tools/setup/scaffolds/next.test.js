const { fixtures } = require("../../../../support/fixtures");
const { createApp, MONEY, textAt, totalAt } = require("./app");

const HOST = ["--hostname", "127.0.0.1"];

/** A component of the client inside one of the server. The second number appears once the first has hydrated. */
const pages = (sum) => ({
  "app/page.tsx": `import { price } from "./money";
import { Total } from "./total";
export default function Page() {
  return <Total label={(${sum}).cents} />;
}`,
  "app/total.tsx": `"use client";
import { useSyncExternalStore } from "react";
import { price } from "./money";
const never = () => () => {};
export function Total({ label }: { label: number }) {
  const count = useSyncExternalStore(never, () => 2, () => 0);
  return count ? <p id="total">{label} {(price * count + price).cents}</p> : null;
}`,
});

let app;
beforeAll(() => {
  // The page of the full template needs fonts from the network.
  app = createApp(
    "create-next-app app --ts --eslint --app --empty --no-tailwind --yes --skip-install --disable-git",
  );
  app.write({ "app/money.ts": MONEY, ...pages("price + price") });
});

test("the doctor finds nothing, and init has no more to do", () => {
  expect(app.setUp).toMatch(/ESLint: has symops[^]*All \d+ checks passed/);
  expect(app.run(`${app.symops} init --yes`)).toContain("No file needs a change.");
});

test.each(["build", "lint"])("its %s script passes", (script) => {
  expect(app.attempt(`npm run ${script}`)).toMatchObject({ status: 0 });
});

test("the built page shows the sums", async () => {
  expect(await app.serving("start", HOST, totalAt)).toBe("698 1047");
});

test("a wrong pairing fails the build, at its place", () => {
  app.write(pages("price + 1"));
  const { status, output } = app.attempt("npm run build");
  app.write(pages("price + price"));
  expect(output).toMatch(
    /page\.tsx\D{1,2}4\D25\b.*Operator '\+' cannot be applied to types 'Money' and 'number'/,
  );
  expect(status).not.toBe(0);
});

describe.each([
  ["Turbopack", HOST],
  ["webpack", [...HOST, "--webpack"]],
])("the dev server on %s", (_, flags) => {
  const { files, programs } = fixtures("run");

  test("shows the sums, runs the shared fixtures, and follows a type from two imports away", async () => {
    app.run("rm -rf app/row");
    app.write({
      ...files,
      // The fixtures are for the default options.
      "symops.config.json": "{}",
      "app/fixtures/route.js": `${programs.map((name) => `import "../../src/${name}";`).join("\n")}
        export const GET = () => new Response("passed");`,
      "app/row/row.d.ts": "interface Row extends Numbers {}\ninterface Numbers { it: number }",
      "app/row/route.ts": `import { price } from "../money";
        const row: Row = { it: price as never };
        export const GET = () => Response.json(row.it * 2);`,
      "app/rate/rate.ts": "export const rate = 250;",
      "app/rate/passed.ts": 'export * from "./rate";',
      "app/rate/route.ts":
        'import { rate } from "./passed";\nexport const GET = () => Response.json(rate + rate);',
    });
    await app.serving("dev", flags, async (page, url) => {
      expect(await totalAt(page, url)).toBe("698 1047");
      expect(await textAt(page, `${url}/fixtures`)).toBe("passed");
      expect(await textAt(page, `${url}/rate`)).toBe("500");

      app.write({ "app/rate/rate.ts": 'export { price as rate } from "../money";' });
      const answerAfter = async (earlier, route) => {
        let answer = earlier;
        for (let tries = 0; tries < 240 && answer === earlier; tries++)
          answer = await page.waitForTimeout(500).then(() => textAt(page, `${url}/${route}`));
        return answer;
      };
      expect(await answerAfter("500", "rate")).toBe('{"cents":698}');

      // A new file that nothing imports corrects an annotation.
      expect(await textAt(page, `${url}/row`)).toBe("null");
      app.write({ "app/row/more.d.ts": "interface Row { it: any }" });
      expect(await answerAfter("null", "row")).toBe('{"cents":698}');
    });
  });
});
