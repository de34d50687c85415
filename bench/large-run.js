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
await page.waitForFunction(() => document.querySelector(".outcome .primary"));
const reading = (performance.now() - start) / 1000;
await page.getByText("Use this data").click();
await page.getByText("More", { exact: true }).click();
await field("Databases").fill("3");
await field("Method").selectOption(method);
await field("Field size q").fill(order);

async function run() {
  await page.getByText("Start the run").click();
  return Number(await page.getByTestId("seconds").textContent());
}
const protocol = await run();
const solution = (await page.getByTestId("solution").textContent())?.split(", ");
await field("Seed").fill("1");
console.log(JSON.stringify({ reading, protocol, seeded: await run(), solution }));
await browser.close();
site.close();
