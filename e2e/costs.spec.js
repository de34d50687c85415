import { button, download, expect, field, filmClub, generated, link, open, preset, press, test } from "./fixtures.js";
import { WINNERS, expectWholeTitles } from "./whole-titles.js";

async function tableOf(card) {
  await press(card, "Table");
  return card.getByRole("group", { name: "The chart's values" }).locator("tbody tr");
}

test.beforeEach(({ page }) => open(page, link(preset("movie", { databases: 2 }), { page: "costs" })));

test("compares the methods, follows edits, and says when naive wins", async ({ page }) => {
  const card = page.getByTestId("methods");
  const cells = (name) => card.getByRole("row", { name: new RegExp(`^${name}`) }).getByRole("cell");
  await expect(cells("sequential")).toHaveText(["5", "6", "13.93", "111.5", "2"]);
  await expect(cells("naive")).toHaveText(["2", "8", "8", "64", "1"]);
  await expect(cells("sweep \\(our extension")).toHaveText(["2", "12", "12", "12", "2"]);
  await card.getByText("What each method shows the client").click();
  await expect(cells("Amélie")).toHaveText([..."✗✗✗✗✗"]);
  await expect(cells("Dune")).toHaveText([..."?✓✓??"]);
  await expect(card).toContainText("In bits, naive wins with 8");
  await field(page, "Score of Gravity").fill("9");
  await expect(cells("sequential").nth(1)).toHaveText("2");
  await expect(card).not.toContainText("naive wins");
});

test("plots D against the databases, with the current number marked", async ({ page }) => {
  const card = page.getByTestId("databases");
  await expect(card.getByRole("img")).toContainText("now: 2");
  const rows = await tableOf(card);
  await expect(rows).toContainText(["26884", "35663", "44663", "54553"]);
  await card.getByLabel("Show sweep").check();
  await expect(rows).toContainText(["2688412", "3566318"]);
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

for (const id of ["methods", "databases", "odds", "distribution"]) {
  test(`the ${id} chart gives values on hover and focus, and downloads`, async ({ page }) => {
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
  });
}

test("says so when the scenario is too large to compare", async ({ page }) => {
  await open(page, link(generated(2000), { page: "costs" }));
  await expect(page.getByTestId("methods")).toContainText("past that limit");
  await expect(page.getByTestId("distribution")).toContainText("outside those limits");
  await expect(page.getByTestId("trade")).toContainText("here 2,000 items");
});

test("leads in plain words, and shows sweep's price beside its gain", async ({ page }) => {
  await expect(page.locator(".lead")).toHaveCount(5);
  await expect(page.locator(".lead .letter")).toHaveCount(0);
  await expect(page.locator(".gain li").first()).toContainText("An upload of 12 bits. Sequential uploads 111.5");
  await expect(page.locator(".price li")).toContainText([
    "whole list: here 8 films",
    "covers 6 of 8, which takes 12 bits. Sequential downloads 13.93",
    "2 here, and 4 if nothing were shared",
  ]);
});

test("a fraction in a chart's CSV stays text", async ({ page }) => {
  expect(await download(page, button(page.getByTestId("odds"), "Download CSV"))).toContain("1 shared,2,0.1875,'3/16,,");
});

for (const width of [1366, 360]) {
  test(`twenty long titles stay whole at ${width} px, and every method is named under its bar`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await open(page, link(filmClub(), { page: "costs" }));
    await expect(page.getByTestId("winners").locator("bdi")).toHaveText(WINNERS);
    await page.getByText("What each method shows the client").click();
    await expectWholeTitles(page, page.locator(".cards"));
    await expect(page.getByTestId("methods").locator("svg text")).toContainText([
      "sequential",
      "naive",
      "threshold",
      "packed",
      "sweep",
    ]);
  });
}

test("under forced colours the series show, and differ by more than colour", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  const card = page.getByTestId("databases");
  const paper = await card
    .locator("svg > path")
    .first()
    .evaluate((path) => getComputedStyle(path).fill);
  const looks = await card
    .locator(".series > :first-child")
    .evaluateAll((lines) =>
      lines.map((line) => getComputedStyle(line)).map(({ stroke, strokeDasharray }) => ({ stroke, strokeDasharray })),
    );
  expect(looks.map((look) => look.stroke)).not.toContain(paper);
  expect(new Set(looks.map((look) => look.strokeDasharray)).size).toBe(4);
});
