import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, expectValues, inProject, open, press, test } from "./fixtures.js";

// dist/ as Trunk would leave it after a change to the page and to the code, packaged again.
function nextRelease(folder) {
  mkdirSync(folder, { recursive: true });
  let page = readFileSync(inProject("dist/index.html"), "utf8").replace('lang="en"', 'lang="en-GB"');
  for (const name of readdirSync(inProject("dist")).filter((name) => name.startsWith("hushpick-"))) {
    const change = name.endsWith(".js") ? "\n// changed" : Buffer.from([0, 2, 1, 120]);
    writeFileSync(join(folder, name), Buffer.concat([readFileSync(inProject(`dist/${name}`)), Buffer.from(change)]));
  }
  page = page.replace(/<script>\naddEventListener\("hushpick-started".*\n<\/script>/, "");
  writeFileSync(join(folder, "index.html"), page);
  execFileSync(process.execPath, [inProject("scripts/lib/package-site.js"), folder]);
  return folder;
}

async function expectWorking(page) {
  await press(page, "Skip to end");
  await expectValues(page, { solution: "C, G" });
  await page.getByRole("link", { name: "Costs" }).click();
  await expect(page.getByTestId("distribution")).toContainText("165/64");
}

const storedFiles = (page) =>
  page.evaluate(async () => {
    const stored = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return stored
      .flat()
      .map((request) => request.url.split("/").pop())
      .sort();
  });
const filesOf = (folder) => ["", ...readdirSync(folder).filter((name) => name.startsWith("hushpick-"))].sort();

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });
  test.beforeEach(async ({ page }) => {
    await open(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  });

  test("everything works offline after one visit", async ({ page, site, context }) => {
    site.close();
    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    await open(page);
    await expectWorking(page);
  });

  test("a redeploy reaches a warm cache whole, and then works offline", async ({ page, site }, info) => {
    site.folder = nextRelease(info.outputPath("release"));
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url().split("/").pop()));
    await open(page);
    await expect(page.locator("html")).toHaveAttribute("lang", "en-GB");
    await expectWorking(page);
    expect(["", ...fetched.filter((name) => name.startsWith("hushpick-"))].sort()).toEqual(filesOf(site.folder));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => storedFiles(page)).toEqual(filesOf(site.folder));
    site.close();
    await open(page);
    await expect(page.locator("html")).toHaveAttribute("lang", "en-GB");
  });
});

test("a cached page whose files are gone reloads into the new release", async ({ page, site }, info) => {
  const stale = readFileSync(inProject("dist/index.html"), "utf8");
  site.folder = nextRelease(info.outputPath("release"));
  await page.route(site.url, (route) => route.fulfill({ contentType: "text/html", body: stale }), { times: 1 });
  await open(page);
  await expect(page.locator("html")).toHaveAttribute("lang", "en-GB");
});

test("the single file works alone from a disk", async ({ page }, info) => {
  copyFileSync(inProject("dist/hushpick.html"), info.outputPath("alone.html"));
  await page.goto(pathToFileURL(info.outputPath("alone.html")).href);
  await expectWorking(page);
});

test("there is a loading state, and a message if the wasm does not arrive", async ({ page }) => {
  const request = new Promise((resolve) => page.route("**/*.wasm", resolve));
  await page.goto("./", { waitUntil: "commit" });
  await expect(page.getByRole("status")).toContainText("Loading");
  await (await request).abort();
  await expect(page.getByRole("alert")).toContainText("did not load");
});

test("damaged or missing WebAssembly gets a plain message", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ body: "not wasm" }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("may be damaged");
  await page.addInitScript(() => delete window.WebAssembly);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly, which");
});

test("a worker that does not load is reported, and the page goes on", async ({ page }) => {
  await page.route("**/hushpick-jobs*", (route) => route.abort());
  await open(page, "#/costs");
  await expect(page.getByTestId("distribution").getByRole("alert")).toContainText("did not load");
  await expect(page.getByTestId("methods")).toContainText("packed wins");
});
