import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inflateRawSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { drawWithoutPauses } from "../scripts/lib/browsers.js";
import { BUILT_SITE, serveSite } from "../scripts/lib/site-server.js";

export { expect };
export { TITLES, filmClub, generated, link, preset } from "../scripts/lib/scenarios.js";

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const XTASK = process.env.XTASK ?? inProject("target/debug/xtask");
export const END = 9999;

// Every test also fails on an uncaught error, a pop-up or a request to another host.
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern
  site: async ({}, use) => {
    const site = await serveSite(BUILT_SITE);
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  context: async ({ context }, use) => {
    await context.addInitScript(drawWithoutPauses);
    await use(context);
  },
  page: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on(
      "request",
      (request) => /^http/.test(request.url()) && !request.url().startsWith(site.url) && faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

// The details of a test that may repeat another in a different browser, theme, screen, method or team.
// Only scripts/test --all runs those.
export const matrix = (isRepeat = true) => ({ tag: isRepeat ? ["@matrix"] : [] });

export async function open(page, fragment = "") {
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(`./${fragment}`);
  await expect(page.getByRole("navigation")).toBeVisible();
}

export const goTo = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const press = (scope, name) => button(scope, name).click();

export async function settings(page) {
  if ((await button(page, "Settings").getAttribute("aria-expanded")) === "false") await press(page, "Settings");
}

// Sets one of the menus under Settings, and puts the panel away.
export async function choose(page, name, value) {
  await settings(page);
  await field(page, name).selectOption(value);
  await press(page, "Settings");
}

export const paste = (target, text) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

// The controls that a visitor meets, besides the items' own.
export const controlCount = (page) =>
  page
    .locator("a, button, input, select, textarea, summary, .symbol, [role=listbox]")
    .evaluateAll((all) => all.filter((control) => control.checkVisibility() && !control.closest(".item, .set")).length);

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export async function expectValues(page, values) {
  for (const [id, value] of Object.entries(values)) await expect(page.getByTestId(id), id).toHaveText(String(value));
}

// Calls `visit` at every step from the first, and returns what it gave.
export async function atEveryStep(page, visit) {
  const last = Number(await field(page, "Step").getAttribute("max"));
  const results = [];
  for (let step = 0; step <= last; step++) {
    await expect(page.getByTestId("step")).toHaveText(`${step}/${last}`);
    results.push(await visit(step));
    await page.keyboard.press("ArrowRight");
  }
  return results;
}

export const textOf = async (locator) => (await locator.textContent()).replace(/\s+/g, " ");

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path(), "utf8");
}

export const upload = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

export const scenarioIn = (address) =>
  JSON.parse(inflateRawSync(Buffer.from(address.match(/[?&]s=([^&]*)/)[1], "base64url")));

// The native command, which scripts/test builds.
export function native(scenario, ...flags) {
  const command = process.env.HUSHPICK ?? inProject("target/debug/hushpick");
  return JSON.parse(
    execFileSync(command, ["run", "-", "--json", ...flags], { input: JSON.stringify(scenario), maxBuffer: 2 ** 28 }),
  );
}

export const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { sideways: scrollWidth - clientWidth, down: scrollHeight - clientHeight };
  });

// Whether the page, or any box on the stage, has more than it shows.
export async function expectAllInView(page, label) {
  const clipped = await page
    .locator(".stage, .console, .workings, .equation, .stats, .recap")
    .evaluateAll((boxes) =>
      boxes
        .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.className),
    );
  expect({ ...(await overflow(page)), clipped }, label).toEqual({ sideways: 0, down: 0, clipped: [] });
}
