// The places that the page is opened in, and what it says where it cannot start.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readFileSync } from "node:fs";
import { BUILT_SITE } from "../scripts/lib/site-server.js";
import { expectChart, expectWorking, pageDriver, singleFileAlone } from "./anywhere.js";
import { expect, inProject, open, test } from "./fixtures.js";

// A course's page that holds this frame.
async function embed(page, site, frame) {
  await page.route(`${site.url}course`, (route) => route.fulfill({ contentType: "text/html", body: frame }));
  await page.goto("course");
  return (await page.locator("iframe").elementHandle()).contentFrame();
}
const sandboxed = (file, permissions) =>
  `<iframe src="${file}" sandbox="${permissions}" width="1200" height="700"></iframe>`;

test("the single file works alone from a disk", async ({ page }, info) => {
  await page.goto(singleFileAlone(info));
  await expectWorking(pageDriver(page));
});

test("index.html from a disk leads to the single file, with its link", async ({ page }) => {
  await page.goto(`${pathToFileURL(join(BUILT_SITE, "index.html"))}#/costs`);
  await expect(page.getByRole("alert")).toContainText("from a disk");
  await page.getByRole("link", { name: "Open hushpick.html" }).click();
  await expect(page.getByTestId("distribution")).toContainText("165/64");
});

test("the source's index.html says that it must be built", async ({ page }) => {
  await page.goto(pathToFileURL(inProject("index.html")).href);
  await expect(page.getByRole("status")).toContainText("Run scripts/serve");
});

test("the frame in the manual works", async ({ page, site }) => {
  const [markup] = readFileSync(inProject("docs/hosting.md"), "utf8").match(/<iframe[^]*<\/iframe>/);
  await expectWorking(pageDriver(await embed(page, site, markup.replace("https://example.org/hushpick/", site.url))));
});

test("a sandbox with no origin is named, and the single file works in it", async ({ page, site }) => {
  const frame = await embed(page, site, sandboxed("./", "allow-scripts"));
  await expect(frame.getByRole("alert")).toContainText("allow-same-origin");
  await frame.getByRole("link", { name: "Open hushpick.html" }).click();
  await expectWorking(pageDriver(frame));
});

test.describe("on a host that lets any origin read it", () => {
  test.use({ serviceWorkers: "allow" });
  test("the site works in a sandbox with no origin", async ({ page, site }) => {
    site.headers["Access-Control-Allow-Origin"] = "*";
    await expectWorking(pageDriver(await embed(page, site, sandboxed("./", "allow-scripts"))));
  });
});

test("a sandbox with no scripts is named, and nothing claims to be loading", async ({ page, site }) => {
  const frame = await embed(page, site, sandboxed("./", "allow-same-origin"));
  const text = await frame.locator("body").innerText();
  expect(text).toContain("allow-scripts");
  expect(text).not.toContain("Loading");
});

test("there is a loading state, and a message if the wasm does not arrive", async ({ page }) => {
  const request = new Promise((resolve) => page.route("**/*.wasm", resolve));
  await page.goto("./", { waitUntil: "commit" });
  await expect(page.getByRole("status")).toContainText("Loading");
  await (await request).abort();
  await expect(page.getByRole("alert")).toContainText("Check the connection");
});

const BAD_ANSWERS = {
  "a missing file": [{ status: 404 }, "host lacks one of its files"],
  "a front page in place of a file": [
    { contentType: "text/html", body: "<!doctype html>" },
    "host lacks one of its files",
  ],
  "a host in trouble": [{ status: 503 }, "host answered with an error"],
  "damaged WebAssembly": [{ body: "not wasm" }, "may be damaged"],
};
for (const [name, [answer, message]] of Object.entries(BAD_ANSWERS)) {
  test(`${name} is not blamed on the connection`, async ({ page }) => {
    await page.route("**/*.wasm", (route) => route.fulfill(answer));
    await page.goto("./", { waitUntil: "commit" });
    await expect(page.getByRole("alert")).toContainText(message);
  });
}

test("a browser with no WebAssembly is told so", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly, which");
});

test("a worker that does not load is reported, and loads at the next try", async ({ page }) => {
  await page.route("**/hushpick-jobs*", (route) => route.abort());
  await open(page, "#/costs");
  await expect(page.getByRole("alert").first()).toContainText("did not load. Check the connection");
  await page.unroute("**/hushpick-jobs*");
  await page.evaluate(() => (location.hash = "#/run"));
  await expect(page.getByRole("button", { name: "Next step" })).toBeVisible();
  await expectChart(pageDriver(page));
});
