import puppeteer from "puppeteer-core";
import { browserPath } from "../scripts/lib/browsers.js";
import { expect, test } from "./fixtures.js";

// Playwright drives only its own build of Firefox; Puppeteer drives the system's.
test("Firefox runs the example, the walkthrough and a worker", async ({ site }, info) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: browserPath("firefox"),
    timeout: 90_000,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    const text = async (selector) => (await page.waitForSelector(selector)).evaluate((element) => element.textContent);
    await page.goto(site.url);
    await (await page.waitForSelector('[aria-label="Skip to end"]')).click();
    await expect.poll(() => text('[data-testid="solution"]')).toBe("C, G");
    await page.click(".tools .primary");
    expect(await text(".tour h2")).toContain("1 of 13");
    await page.screenshot({ path: info.outputPath("firefox.png") });
    await page.click('a[href="#/costs"]');
    expect(await text('[data-testid="distribution"] .lead')).toContain("165/64");
  } finally {
    await browser.close();
  }
});
