import { button, download, expect, field, filmClub, generated, link, open, preset, press, test } from "./fixtures.js";
import { WINNERS, expectWholeTitles } from "./whole-titles.js";

async function tableOf(card) {
  await press(card, "Table");
  return card.getByRole("group", { name: "The chart's values" }).locator("tbody tr");
}

const unfold = (page) => page.getByText("Our extensions").click();
const marks = (scope) => scope.locator(".marks [data-when]");

test.beforeEach(({ page }) => open(page, link(preset("movie", { databases: 2 }), { page: "costs" })));

test("opens on the paper's claim, folds our methods below it, and follows edits", async ({ page }) => {
  const [claim, best, all, card] = ["claim", "best-first", "asking-all", "methods"].map((id) => page.getByTestId(id));
  await expect(page.locator(".card").first()).toContainText("less leaked, for no more download");
  await expect(marks(best)).toHaveCount(6);
  await expect(marks(all)).toHaveCount(8);
  await expect(best.getByRole("listitem")).toHaveText(["✗Amélie", "✓Casablanca", "✓Gravity", "?Dune"]);
  await expect(all.locator(".leaked")).toHaveText("✓Dune");
  await expect(claim).toContainText(/2 fewer numbers\. It never asks whether the server has Dune.*naive wins/);
  await expect(card).toHaveCount(0);

  await unfold(page);
  await expect(page.locator(".lead")).toHaveCount(8);
  await expect(page.locator(".lead .letter")).toHaveCount(0);
  const [sweep, sealed] = ["sweep", "sealed"].map((id) => page.getByTestId(id));
  await expect(sweep.locator(".gain li").first()).toContainText("An upload of 12 bits. Sequential uploads 111.5");
  await expect(sweep.locator(".price li")).toContainText([
    "whole list: here 8 films. Under sequential the masks allow a cheat 9.288 bits, and the server's list holds 5.807",
    "covers 6 of 8, which takes 12 bits. Sequential downloads 13.93",
    "2 here, and 4 if nothing were shared",
  ]);
  await expect(marks(sealed)).toHaveCount(16);
  await expect(sealed.locator(".price li")).toContainText(["takes 16 bits", "claim a different list"]);
  const cells = (name) => card.getByRole("row", { name: new RegExp(`^${name}`) }).getByRole("cell");
  await expect(cells("sequential")).toHaveText(["5", "6", "13.93", "111.5", "2"]);
  await expect(cells("naive")).toHaveText(["2", "8", "8", "64", "1"]);
  await expect(cells("sweep \\(our extension")).toHaveText(["2", "12", "12", "12", "2"]);
  await expect(cells("sealed \\(our extension")).toHaveText(["2", "16", "16", "16", "1"]);
  await card.getByText("What each method shows the client").click();
  await expect(cells("Amélie")).toHaveText([..."✗✗✗✗✗✗"]);
  await expect(cells("Dune")).toHaveText([..."?✓✓???"]);
  await expect(card).toContainText("In bits, naive wins with 8");
  await field(page, "Score of Gravity").fill("9");
  await expect(cells("sequential").nth(1)).toHaveText("2");
  await expect(marks(best)).toHaveCount(2);
  for (const part of [card, claim]) await expect(part).not.toContainText("naive wins");
});

test("plots D against the databases, with the current number marked", async ({ page }) => {
  const card = page.getByTestId("databases");
  await expect(card.locator(".plot svg")).toContainText("now: 2");
  for (const [rung, download] of [6, 5, 4].entries())
    await expect(marks(card.locator(".ladder > li").nth(rung))).toHaveCount(download);
  const rows = await tableOf(card);
  await expect(rows).toContainText(["26884", "35663", "44663", "54553"]);
  await card.getByLabel("Show sweep").check();
  await expect(rows).toContainText(["268841216", "356631824"]);
});

test("draws Figure 3 exactly, on either axis, and measures it with real runs", async ({ page }) => {
  const card = page.getByTestId("odds");
  const rows = await tableOf(card);
  await expect(rows.last()).toContainText("0.0667 (667/10000)");
  await card.getByLabel("Log axis").check();
  await expect(card.getByRole("img")).toContainText("0.0001");
  await press(card, "Measure with real runs");
  await expect(card.getByRole("status")).toContainText(/(2[4-9]|3\d) of the 36 intervals hold/);
  await field(card, "Client items in the curves").fill("3");
  await expect(rows.first()).toHaveText("20.5 (1/2)0.25 (1/4)");
});

test("draws the distribution of D, and refuses sizes past its limit", async ({ page }) => {
  const card = page.getByTestId("distribution");
  await field(card, "Client items").fill("50");
  await field(card, "Possible scores").fill("20");
  await expect(card.getByRole("img")).toContainText("naive: 100");
  await expect(card.locator(".lead")).toContainText("20 possible scores");
  const chances = (await download(page, button(card, "Download CSV")))
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",")[2]));
  expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 9);
  await field(card, "Client items").fill("201");
  await expect(card.getByRole("alert")).toContainText("1 to 200");
});

test("each chart gives values on hover and focus, and downloads", async ({ page }) => {
  await unfold(page);
  for (const id of ["methods", "databases", "odds", "distribution"]) {
    const card = page.getByTestId(id);
    const readout = card.locator(".readout");
    await card.locator(".slice").first().hover();
    await expect(readout).toContainText(/→ .*\d/);
    const first = await readout.textContent();
    await card.locator(".plot").press("End");
    await expect(readout).not.toHaveText(first);
    const svg = await download(page, button(card, "Download SVG"));
    const parsed = await page.evaluate(
      (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.outerHTML,
      svg,
    );
    expect(parsed).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(parsed).toContain(first.split(":")[0]);
    expect(await download(page, button(card, "Download CSV"))).toMatch(/^.?series,.*\n.*\d/);
  }
  // A fraction stays text.
  expect(await download(page, button(page.getByTestId("odds"), "Download CSV"))).toContain("1 shared,2,0.1875,'3/16,,");
});

test("keeps the paper's result under any method, and says when a scenario is too large", async ({ page }) => {
  await open(page, link(preset("movie", { method: "threshold", threshold: 1 }), { page: "costs" }));
  await expect(page.getByTestId("winners")).toHaveText("The result: Casablanca and Gravity.");
  await open(page, link(generated(2000), { page: "costs" }));
  await expect(page.getByTestId("claim")).toContainText("Here, going best first downloads");
  await unfold(page);
  for (const id of ["methods", "databases"]) await expect(page.getByTestId(id)).toContainText("past that limit");
  await expect(page.getByTestId("distribution")).toContainText("outside those limits");
  await expect(page.getByTestId("sweep")).toContainText("here 2,000 items");
});

for (const width of [1366, 360]) {
  test(`twenty long titles stay whole at ${width} px, and every method is named under its bar`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await open(page, link(filmClub(), { page: "costs" }));
    await expect(page.getByTestId("winners").locator("bdi")).toHaveText(WINNERS);
    await unfold(page);
    await page.getByText("What each method shows the client").click();
    await expectWholeTitles(page, page.locator(".cards"));
    await expect(page.getByTestId("methods").locator("svg text")).toContainText([
      "sequential",
      "naive",
      "threshold",
      "packed",
      "sweep",
      "sealed",
    ]);
  });
}

test("under forced colours the series show, and differ by more than colour", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  const card = page.getByTestId("databases");
  await card.getByLabel("Show sweep").check();
  const paper = await card
    .locator(".plot svg > path")
    .first()
    .evaluate((path) => getComputedStyle(path).fill);
  const looks = await card
    .locator(".series > :first-child")
    .evaluateAll((lines) =>
      lines.map((line) => getComputedStyle(line)).map(({ stroke, strokeDasharray }) => ({ stroke, strokeDasharray })),
    );
  expect(looks.map((look) => look.stroke)).not.toContain(paper);
  expect(new Set(looks.map((look) => look.strokeDasharray)).size).toBe(6);
});
