// The page in Chromium: size, start, repaints and jobs. Prints a Markdown table.
// Usage: node page.js [--stage] [YARDSTICK]. That is another build's folder, whose steps and edits are timed in
// turn with this one's. With --stage, only steps and edits are timed.
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions, drawWithoutPauses } from "../scripts/lib/browsers.js";
import { filmClub, generated, link, preset } from "../scripts/lib/scenarios.js";
import { BUILT_SITE, serveSite } from "../scripts/lib/site-server.js";

/** @typedef {import("@playwright/test").Page} Page */

const NETWORK = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 };
const { values, positionals } = parseArgs({ options: { stage: { type: "boolean" } }, allowPositionals: true });
const site = await serveSite(BUILT_SITE);
const yardstick = positionals[0] ? await serveSite(positionals[0]) : undefined;
const browser = await chromium.launch(chromiumOptions());
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });

/** @type {(samples: number[], share: number) => number} */
const quantile = (samples, share) => samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1];

/** @type {(what: string, samples: number[], target: number, unit?: string, beside?: number[]) => void} */
function report(what, samples, target, unit = "ms", beside = []) {
  const [median, high] = [quantile(samples, 0.5), quantile(samples, 0.95)];
  const cells = [
    what,
    ...[median, high].map((value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`),
    `${target} ${unit}`,
    (median / target).toFixed(2),
    beside.length > 0 ? (median / quantile(beside, 0.5)).toFixed(2) : "",
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

/** With an empty cache, until the frame that holds the controls is drawn.
 * @param {string} fragment
 * @param {string} controls */
async function firstLoad(fragment, controls) {
  const page = await newPage();
  await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", NETWORK);
  await page.addInitScript((controls) => {
    const check = () =>
      document.querySelector(controls) ? setTimeout(() => performance.mark("usable")) : requestAnimationFrame(check);
    requestAnimationFrame(check);
  }, controls);
  site.sent.length = 0;
  await page.goto(site.url + fragment);
  const usable = await page.waitForFunction(() => performance.getEntriesByName("usable")[0]?.startTime);
  const result = { time: await usable.jsonValue(), size: site.sent.reduce((sum, file) => sum + file.bytes, 0) / 1000 };
  await page.close();
  return result;
}

/** From a click at the start of a frame to the end of that frame's style, layout and paint.
 * @param {Page} page
 * @param {string[]} labels */
function repaints(page, labels) {
  return page.evaluate(async (labels) => {
    const times = [];
    for (const label of labels) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      await new Promise(requestAnimationFrame);
      const [start, { port1, port2 }] = [performance.now(), new MessageChannel()];
      /** @type {HTMLElement} */ (document.querySelector(`[aria-label="${label}"]`)).click();
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
      times.push(performance.now() - start);
    }
    return times;
  }, labels);
}

/** From typing `text` into a control, or clicking it, to the frame in which `selector` has `words`.
 * @param {import("@playwright/test").Locator} control
 * @param {string | null} text
 * @param {string} selector
 * @param {string} words */
function timeToShow(control, text, selector, words) {
  return control.evaluate(
    async (element, { text, selector, words }) => {
      const start = performance.now();
      if (text === null) /** @type {HTMLElement} */ (element).click();
      else Object.assign(element, { value: text }).dispatchEvent(new InputEvent("input", { bubbles: true }));
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(selector)?.textContent?.includes(words));
      return performance.now() - start;
    },
    { text, selector, words },
  );
}

/** @type {<T>(times: number, sample: () => Promise<T>) => Promise<T[]>} */
async function repeat(times, sample) {
  const samples = [];
  while (samples.length < times) samples.push(await sample());
  return samples;
}

console.log(
  `Chromium ${browser.version()}\n\n| | Median | 95th percentile | Target | Median ÷ target | ÷ yardstick |\n|---|--:|--:|--:|--:|--:|`,
);
const entrances = [
  ["Run", "", ".transport"],
  ["Walkthrough", "#/walkthrough", ".lesson"],
  ["Together", "#/together", ".together"],
];
for (const [name, fragment, controls] of values.stage ? [] : entrances) {
  const loads = await repeat(7, () => firstLoad(fragment, controls));
  report(
    `First load, gzipped: ${name}`,
    loads.map((load) => load.size),
    800,
    "kB",
  );
  report(
    `Usable, at 9 Mbit/s and 60 ms: ${name}`,
    loads.map((load) => load.time),
    1000,
  );
}

let page = await newPage();
/** @type {(fragment: string, host?: { url: string }) => Promise<void>} */
async function open(fragment, host = site) {
  await page.close();
  page = await newPage();
  await page.addInitScript(drawWithoutPauses);
  await page.goto(host.url + fragment);
  await page.waitForSelector("nav");
  await page.waitForSelector("progress", { state: "detached" });
}

const stages = [
  { name: "movie example", scenario: preset("movie"), target: 16 },
  { name: "20 titles, 4 databases", scenario: filmClub(), target: 16 },
  { name: "64 items, 16 databases", scenario: generated(64, { databases: 16, method: "naive" }), target: 33 },
  { name: "the same, with sweep", scenario: generated(64, { databases: 16, method: "sweep" }), target: 33 },
];

/** @param {{ items: { name: string, caption?: string }[] }} scenario */
async function stepAndEdit(scenario, host = site) {
  const toggles = scenario.items
    .slice(0, 6)
    .flatMap(({ name, caption = name }) =>
      ["Client", "Server", "Client", "Server"].map((party) => `${party} has ${caption}`),
    );
  await open(link(scenario), host);
  const last = Number(await page.getByLabel("Step", { exact: true }).getAttribute("max"));
  const step = await repaints(page, Array(Math.min(last, 24)).fill("Next step"));
  // Step 7 has the most on the stage.
  await page.getByLabel("Step", { exact: true }).fill("7");
  return { step, edit: await repaints(page, toggles) };
}

for (const { name, scenario, target } of stages) {
  const visits = await repeat(yardstick ? 5 : 3, async () => ({
    own: await stepAndEdit(scenario),
    beside: yardstick && (await stepAndEdit(scenario, yardstick)),
  }));
  for (const [what, kind] of /** @type {const} */ ([
    ["A step", "step"],
    ["An edit", "edit"],
  ])) {
    const [own, beside] = [
      visits.flatMap((visit) => visit.own[kind]),
      visits.flatMap((visit) => visit.beside?.[kind] ?? []),
    ];
    report(`${what}: ${name}`, own, target, "ms", beside);
  }
}

async function timeJobs() {
  const audits = await repeat(5, async () => {
    await open("#/privacy");
    return timeToShow(page.getByText("Run the check"), null, ".verdicts", "Holds");
  });
  report("The audit at K = 3, q = 3, N₂ = 2", audits, 2000);

  const distributions = await repeat(5, async () => {
    await open("#/costs");
    await page.getByLabel("Possible scores", { exact: true }).fill("20");
    await page.waitForSelector("progress", { state: "detached" });
    return timeToShow(
      page.getByLabel("Client items", { exact: true }),
      "50",
      '[data-testid="distribution"] .lead',
      "50 items",
    );
  });
  report("The distribution at P₁ = 50, T = 20", distributions, 100);
}
if (!values.stage) await timeJobs();

await browser.close();
site.close();
yardstick?.close();
