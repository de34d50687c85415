import puppeteer from "puppeteer-core";
import { browserPath } from "../scripts/lib/browsers.js";
import { expectWorking, pageDriver, singleFileAlone } from "./anywhere.js";
import { test, matrix } from "./fixtures.js";

// Playwright drives only its own build of Firefox; Puppeteer drives the system's.
test("Firefox runs, charts and imports, on the site and in the single file", matrix(), async ({ site }, info) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: browserPath("firefox"),
    // Ubuntu's Firefox is a snap, which cannot see a profile in /tmp.
    userDataDir: info.outputPath("profile"),
    timeout: 90_000,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    for (const [name, url] of Object.entries({ site: site.url, file: singleFileAlone(info) })) {
      const page = await browser.newPage();
      await page.goto(url);
      await test.step(name, () => expectWorking(pageDriver(page)));
      await page.screenshot({ path: info.outputPath(`${name}.png`) });
    }
  } finally {
    await browser.close();
  }
});
