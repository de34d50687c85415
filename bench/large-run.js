// For scale.py: opens a table in the page, runs it, and prints the seconds as JSON.
// Usage: node large-run.js TABLE METHOD [FIELD]
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { serveSite } from "../scripts/lib/site-server.js";

const [table, method, order = ""] = process.argv.slice(2);
const site = await serveSite("dist");
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();
page.setDefaultTimeout(300_000);
/** @type {(name: string) => import("@playwright/test").Locator} */
const field = (name) => page.getByLabel(name, { exact: true });

await page.goto(site.url);
await page.getByText("Files", { exact: true }).click();
const start = performance.now();
await field("Open a scenario or table").setInputFiles(table);
await page.getByText("Use this data").waitFor();
const reading = (performance.now() - start) / 1000;
await page.getByText("Use this data").click();
await field("Databases").fill("3");
const toggleSettings = () => page.getByRole("button", { name: "Settings" }).click();

/** Changes a setting under Settings, then runs: the protocol's own seconds, and the viewer's wait.
 * @param {string} setting
 * @param {string} value */
async function runWith(setting, value) {
  await toggleSettings();
  await field("Method").selectOption(method);
  await field(setting).fill(value);
  await toggleSettings();
  const clicked = performance.now();
  await page.getByText("Start the run").click();
  const shown = await page.waitForFunction(() => document.querySelector('[data-testid="seconds"]')?.textContent);
  return [Number(await shown.jsonValue()), (performance.now() - clicked) / 1000];
}
const [protocol, waiting] = await runWith("Field size q", order);
const solution = (await page.getByTestId("solution").textContent())?.split(", ");
const [seeded] = await runWith("Seed", "1");
console.log(JSON.stringify({ whole: reading + waiting, protocol, seeded, solution }));
await browser.close();
site.close();
