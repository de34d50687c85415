// Offline use, and what a redeploy does to tabs that are open.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_SITE } from "../scripts/lib/site-server.js";
import { expectChart, expectImport, expectRun, expectWorking, pageDriver } from "./anywhere.js";
import { XTASK, expect, inProject, open, test } from "./fixtures.js";

const EMPTY_WASM = Buffer.from("\0asm\x01\0\0\0");
const isCode = (name) => name.startsWith("hushpick-");
const packageSite = (folder) => execFileSync(XTASK, ["package", folder], { stdio: "pipe" });

// The site as Trunk would leave it with every file changed and one optional module more, packaged again.
function release(letter, more = {}) {
  const folder = test.info().outputPath(letter);
  mkdirSync(folder, { recursive: true });
  const built = readdirSync(BUILT_SITE)
    .filter(isCode)
    .map((name) => [name, readFileSync(join(BUILT_SITE, name))]);
  const files = {
    ...Object.fromEntries(built),
    "hushpick-extra-part.js": Buffer.from(""),
    "hushpick-extra-part_bg.wasm": EMPTY_WASM,
    ...more,
  };
  for (const [name, content] of Object.entries(files)) {
    // A comment, or an empty custom section.
    const change = name.endsWith(".js") ? `\n// ${letter}` : `\0\x02\x01${letter}`;
    writeFileSync(join(folder, name), Buffer.concat([content, Buffer.from(change)]));
  }
  const script = `<script>release = "${letter}"; extra = ["./hushpick-extra-part.js", "./hushpick-extra-part_bg.wasm"];</script>`;
  writeFileSync(
    join(folder, "index.html"),
    readFileSync(join(BUILT_SITE, "index.html"), "utf8").replace("</head>", `${script}</head>`),
  );
  packageSite(folder);
  return folder;
}

const releaseIn = (page) => page.evaluate("release");
const loadExtra = (page) =>
  page.evaluate("hushpickBoot.fetchCode(...extra).then(({ glue }) => glue.trim(), hushpickBoot.whyNotLoaded)");

const storedCode = async (page) => {
  const names = await page.evaluate(async () => {
    const stored = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return stored.flat().map((request) => request.url.split("/").pop());
  });
  return names.filter(isCode).sort();
};
const codeOf = (folder, modules = "app|jobs") =>
  readdirSync(folder)
    .filter((name) => name.match(`^hushpick-(${modules})-`))
    .sort();

const forgetDownloads = async (page) => (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

// Deploys, and opens a tab that the new release's service worker then takes over.
async function redeploy(context, site, folder) {
  site.folder = folder;
  const tab = await context.newPage();
  await tab.addInitScript(() =>
    navigator.serviceWorker?.addEventListener("controllerchange", () => (window.takenOver = true)),
  );
  await open(tab);
  await tab.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await tab.waitForFunction(() => window.takenOver && navigator.serviceWorker.controller.state === "activated");
  await forgetDownloads(tab);
  return tab;
}

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });
  test.beforeEach(async ({ page, site }) => {
    site.folder = release("a");
    await open(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  });

  test("the site works offline after one visit", async ({ page, site }) => {
    site.close();
    await forgetDownloads(page);
    await open(page);
    await expectWorking(pageDriver(page));
  });

  test("an optional module is fetched only when used, and then works offline in later releases too", async ({
    page,
    site,
    context,
  }) => {
    expect([...new Set(site.sent.map(({ name }) => name).filter(isCode))].sort()).toEqual(codeOf(site.folder));
    expect(await loadExtra(page)).toBe("// a");
    await expect.poll(() => storedCode(page)).toEqual(codeOf(site.folder, "app|jobs|extra"));
    const tab = await redeploy(context, site, release("b"));
    site.close();
    expect([await loadExtra(page), await loadExtra(tab)]).toEqual(["// a", "// b"]);
  });

  test("an old tab charts and imports for the first time after two redeploys", async ({ page, site, context }) => {
    await (await redeploy(context, site, release("b"))).close();
    const tab = await redeploy(context, site, release("c"));
    expect([await releaseIn(page), await releaseIn(tab)]).toEqual(["a", "c"]);
    await expectChart(pageDriver(page));
    await expectImport(pageDriver(page));
    expect(await loadExtra(page)).toContain("has been updated");
  });

  test("a replaced release goes when its tabs have, and the new one works offline", async ({ page, site, context }) => {
    await (await redeploy(context, site, release("b"))).close();
    await expect(async () => {
      await open(page);
      expect(await storedCode(page)).toEqual(codeOf(site.folder));
    }).toPass({ timeout: 30_000 });
    site.close();
    await forgetDownloads(page);
    await open(page);
    expect(await releaseIn(page)).toBe("b");
    await expectRun(pageDriver(page));
  });

  test("a rollback is a redeploy like any other", async ({ page, site, context }) => {
    const first = site.folder;
    const tab = await redeploy(context, site, release("b"));
    await redeploy(context, site, first);
    site.close();
    await expectChart(pageDriver(tab));
    await open(page);
    expect(await releaseIn(page)).toBe("a");
  });
});

test.describe("after 6389981, which stored each other page as a part", () => {
  test.use({ serviceWorkers: "allow" });
  const PART = "hushpick-part-split_study-0123456789abcdef.wasm";

  // That release's own service worker, in front of a page that names a part.
  function releaseInParts() {
    const folder = release("a");
    const [page, worker] = ["index.html", "service-worker.js"].map((name) => join(folder, name));
    const stored = JSON.parse(/= (.*);/.exec(readFileSync(worker, "utf8"))[1]);
    const integrity = `sha256-${createHash("sha256").update(EMPTY_WASM).digest("base64")}`;
    stored.files[PART] = { module: "hushpick-part-split_study", integrity, always: true };
    const source = readFileSync(inProject("e2e/samples/6389981-service-worker.txt"));
    writeFileSync(worker, `const RELEASE = ${JSON.stringify(stored)};\n${source}`);
    writeFileSync(join(folder, PART), EMPTY_WASM);
    appendFileSync(page, `<!-- ${PART} -->`);
    return folder;
  }

  test("an open tab keeps its parts, and they go once it has updated", async ({ page, site, context }) => {
    site.folder = releaseInParts();
    await open(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await (await redeploy(context, site, release("b"))).close();
    site.close();
    expect(await page.evaluate(async (name) => (await fetch(name)).status, PART)).toBe(200);
    await expect(async () => {
      await open(page);
      expect(await storedCode(page)).toEqual(codeOf(site.folder));
    }).toPass({ timeout: 30_000 });
    expect(await releaseIn(page)).toBe("b");
    await expectRun(pageDriver(page));
  });
});

test("with no service worker, an old tab says that the site was updated", async ({ page, site }) => {
  await open(page);
  site.folder = release("b");
  await page.evaluate(() => (location.hash = "#/costs"));
  await expect(page.getByRole("alert").first()).toContainText("has been updated");
  await page.reload();
  await expectChart(pageDriver(page));
});

test("a cached page whose files are gone reloads into the new release", async ({ page, site }) => {
  const stale = readFileSync(join(BUILT_SITE, "index.html"), "utf8");
  site.folder = release("b");
  await page.route(site.url, (route) => route.fulfill({ contentType: "text/html", body: stale }), { times: 1 });
  await open(page);
  expect(await releaseIn(page)).toBe("b");
});

test("packaging refuses a module that the page does not name", () => {
  expect(() => release("b", { "hushpick-stray.js": Buffer.from("") })).toThrow(
    /must name each built file.*hushpick-stray/,
  );
});
