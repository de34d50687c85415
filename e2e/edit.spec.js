import { END, button, expect, expectValues, field, link, more, open, preset, press, scenarioIn, test } from "./fixtures.js";

test.beforeEach(({ page }) => open(page, link(preset("movie"), { step: END })));

test("someone at the last step watches the figures respond", async ({ page }) => {
  await field(page, "Score of C").fill("3");
  await field(page, "Score of G").fill("3");
  await expectValues(page, { rank: 2, "alpha-r": 3, download: 3, solution: "C, D, G" });
  await press(page, "Fewer databases");
  await expectValues(page, { download: 4, "naive-download": 8 });
  await press(page, "Server has A");
  await expectValues(page, { rank: 1, download: 2, solution: "A" });
  await field(page, "Best score").selectOption("min");
  await press(page, "Client has D");
  await expectValues(page, { solution: "C, G" });
  await field(page, "Method").selectOption("naive");
  await expectValues(page, { download: 6 });
});

test("items are added, renamed and removed, with undo and redo", async ({ page }) => {
  await press(page, "Add item");
  await field(page, "Name of item 9").fill("Up");
  await press(page, "Client has Up");
  await press(page, "Server has Up");
  await expectValues(page, { solution: "Up" });
  await press(page, "Remove Up");
  await expectValues(page, { solution: "C, G" });
  await press(page, "Undo");
  await expectValues(page, { solution: "Up" });
  await page.keyboard.press("Control+y");
  await expect(button(page, "Remove Up")).toHaveCount(0);
});

test("an edit in the middle keeps the step", async ({ page }) => {
  await field(page, "Step").fill("5");
  await press(page, "Server has E");
  await expectValues(page, { step: "5/21" });
});

const MISTAKES = [
  ["Name of item 1", "B", /"B".*repeated/],
  ["Name of item 1", "", /name/],
  ["Score of A", "four", /score of "A" must be a number/],
  ["Score of A", "1e999", /finite/],
  ["Score of A", "1,000", /two ways.*The run uses 4\./],
  ["Databases", "1", /2 to 64.*The run uses 3\./],
  ["Field size q", "9", /must be a prime/],
  ["Field size q", "3", /too small/],
  ["Seed", "99999999999", /too large/],
];
test("an invalid edit is explained beside its field, and the last good run stays", async ({ page }) => {
  await more(page);
  for (const [name, text, cause] of MISTAKES) {
    await field(page, name).fill(text);
    await expect(field(page, name)).toHaveAccessibleDescription(cause);
    await expect(page.getByRole("alert")).toBeInViewport();
    await expectValues(page, { download: 5, solution: "C, G" });
  }
});

test("the settings under More reach the run and the address", async ({ page }) => {
  await more(page);
  await field(page, "Field size q").fill("2147483647");
  await field(page, "Seed").fill("42");
  await page.getByLabel("Assume overlap").check();
  await expect(page.locator(".modulus")).toContainText("2147483647");
  await expect.poll(() => scenarioIn(page.url())).toMatchObject({ field: 2147483647, seed: 42, assume_overlap: true });
});

test("More gets out of the way on Escape or a click elsewhere", async ({ page }) => {
  for (const dismiss of [() => field(page, "Seed").press("Escape"), () => press(page, "Previous step")]) {
    await more(page);
    await field(page, "Seed").click();
    await dismiss();
    await expect(field(page, "Seed")).toBeHidden();
  }
});

test("overlap cannot be assumed of sets that do not meet", async ({ page }) => {
  await open(page, link(preset("no-overlap")));
  await more(page);
  await page.getByLabel("Assume overlap").click();
  await expect(page.getByRole("alert")).toContainText("have no common item");
  await expect(page.getByLabel("Assume overlap")).not.toBeChecked();
});

test("every page survives removing every item", async ({ page }) => {
  for (const name of "ABCDEFGH") await press(page, `Remove ${name}`);
  await expect(page.getByTestId("narration")).toContainText("no common item");
  for (const name of ["Costs", "Privacy"]) {
    await page.getByRole("link", { name }).click();
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator("main")).not.toContainText(/NaN|\binf\b/);
  }
});
