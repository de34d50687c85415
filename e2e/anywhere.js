// Checks that run in any browser, through a driver of three functions: `goto(url)`, `evaluate(inPage, argument)`,
// and `click(inPage, argument)` on the element that `inPage` returns.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { BUILT_SITE } from "../scripts/lib/site-server.js";

// For a page of Playwright's or Puppeteer's.
export const pageDriver = (page) => ({
  goto: (url) => page.goto(url),
  evaluate: (inPage, argument) => page.evaluate(inPage, argument),
  click: async (inPage, argument) => (await page.evaluateHandle(inPage, argument)).click(),
});

export function singleFileAlone(info) {
  copyFileSync(join(BUILT_SITE, "hushpick.html"), info.outputPath("alone.html"));
  return pathToFileURL(info.outputPath("alone.html")).href;
}

const buttonNamed = (name) =>
  [...document.querySelectorAll("button:enabled")].find(
    (button) =>
      (button.getAttribute("aria-label") ?? button.textContent).trim() === name && button.getClientRects().length > 0,
  );

async function press(driver, name) {
  await expect(async () => driver.click(buttonNamed, name), `a button "${name}"`).toPass({ timeout: 30_000 });
}

const expectText = (driver, id) =>
  expect.poll(() => driver.evaluate((id) => document.querySelector(`[data-testid="${id}"]`)?.textContent ?? "", id), {
    message: id,
    timeout: 30_000,
  });

const go = (driver, route) => driver.evaluate((route) => void (location.hash = route), route);

export async function expectRun(driver) {
  await press(driver, "Next step");
  await press(driver, "Skip to end");
  await expectText(driver, "solution").toBe("C, G");
}

export async function expectChart(driver) {
  await go(driver, "#/costs");
  await expectText(driver, "distribution").toContain("165/64");
  await go(driver, "#/run");
  await expectText(driver, "distribution").toBe("");
}

export async function expectImport(driver) {
  await driver.evaluate((table) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([table], "films.csv"));
    document
      .querySelector("main")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, "item,score,client,server\nHeat,5,1,0\nAmélie,4,1,1\nUp,3,1,1\n");
  await press(driver, "Use this data");
  await press(driver, "Skip to end");
  await expectText(driver, "solution").toBe("Amélie");
}

export async function expectWorking(driver) {
  await expectRun(driver);
  await expectChart(driver);
  await expectImport(driver);
}
