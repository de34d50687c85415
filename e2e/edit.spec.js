import {
  END,
  button,
  expect,
  expectValues,
  field,
  generated,
  goTo,
  link,
  settings,
  choose,
  paste,
  open,
  preset,
  press,
  scenarioIn,
  test,
} from "./fixtures.js";

test.beforeEach(({ page }) => open(page, link(preset("movie"), { step: END })));

test("someone at the last step watches the figures respond", async ({ page }) => {
  await field(page, "Score of Casablanca").fill("3");
  await field(page, "Score of Gravity").fill("3");
  await expectValues(page, { rank: 2, "alpha-r": 3, download: 3, solution: "C, D, G" });
  await press(page, "Fewer databases");
  await expectValues(page, { download: 4, "naive-download": 8 });
  await press(page, "Server has Amélie");
  await expectValues(page, { rank: 1, download: 2, solution: "A" });
  await choose(page, "Best score", "min");
  await press(page, "Client has Dune");
  await expectValues(page, { solution: "C, G" });
  await choose(page, "Method", "naive");
  await expectValues(page, { download: 6 });
});

test("a click on a number lets the next key replace it", async ({ page }) => {
  await settings(page);
  for (const [name, key] of [
    ["Seed", "9"],
    ["Score of Amélie", "7"],
    ["Score of Amélie", "2"],
    ["Databases", "4"],
  ]) {
    await field(page, name).click();
    await page.keyboard.press(key);
    await expect(field(page, name)).toHaveValue(key);
  }
});

test("a control that takes the focus is never under the headings or the sums", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, link(generated(40)));
  const isCovered = () => {
    const { x, top, bottom, width } = document.activeElement.getBoundingClientRect();
    return [top + 3, bottom - 3].some((y) => document.elementFromPoint(x + width / 2, y) !== document.activeElement);
  };
  for (const [start, key] of [
    ["Score of i17", "Tab"],
    ["Client has i40", "Shift+Tab"],
  ]) {
    await field(page, start).focus();
    for (let presses = 0; presses < 25; presses++) {
      await page.keyboard.press(key);
      expect(await page.evaluate(isCovered), `${presses} from ${start}`).toBe(false);
    }
  }
});

test("a printed tick needs no background", async ({ page }) => {
  await page.emulateMedia({ media: "print" });
  const [box, tick] = await button(page, "Client has Amélie").evaluate((held) => [
    getComputedStyle(held, "::before").backgroundColor,
    getComputedStyle(held, "::after").borderBottomColor,
  ]);
  expect({ box, tick }).toEqual({ box: "rgba(0, 0, 0, 0)", tick: "rgb(26, 88, 184)" });
});

test("items are added, renamed and removed, with undo and redo", async ({ page }) => {
  await field(page, "Add item").fill("Down");
  await page.keyboard.press("Enter");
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

const rows = (page) =>
  page
    .locator(".item")
    .evaluateAll((all) =>
      all.map((row) => [...row.querySelectorAll("textarea, input")].map((field) => field.value).join("=")),
    );

test("a list is typed without leaving the keyboard", async ({ page }) => {
  await field(page, "Example").selectOption({ label: "Start a new list…" });
  await expect(field(page, "Add item")).toBeFocused();
  await page.keyboard.type("Tea\nMilk\nCoffee");
  await page.keyboard.press("Tab");
  await expect(field(page, "Score of Coffee")).toBeFocused();
  await page.keyboard.type("3\nJuice\nTea\n");
  await expect(page.getByRole("alert")).toContainText('"Tea" is on the list already');
  await expect(field(page, "Add item")).toHaveValue("Tea");
  expect(await rows(page)).toEqual(["Tea=1", "Milk=1", "Coffee=3", "Juice=3"]);
  await field(page, "Name of item 1").press("Enter");
  await expect(field(page, "Name of item 2")).toBeFocused();
  await expect(page.locator("main")).not.toContainText(/film/i);
});

test("pasted lines become rows, and a pasted table goes to the importer", async ({ page }) => {
  await paste(field(page, "Name of item 1"), "I, Tonya\r\n1917\r\n");
  await paste(field(page, "Add item"), "Up\t8,5");
  await expect.poll(() => rows(page)).toHaveLength(11);
  expect((await rows(page)).filter((_, row) => [1, 2, 10].includes(row))).toEqual(["I, Tonya=4", "1917=4", "Up=8.5"]);
  await paste(field(page, "Add item"), "item,score,client,server\nUp,1,1,1");
  await expect(page.getByRole("dialog")).toBeVisible();
});

for (const [layout, undo, redo] of [
  ["Russian", ["я", "KeyZ"], ["н", "KeyY"]],
  ["AZERTY", ["z", "KeyW"], ["y", "KeyY"]],
]) {
  test(`Ctrl+Z and Ctrl+Y work on a ${layout} layout`, async ({ page }) => {
    await press(page, "Server has Amélie");
    for (const [[key, code], solution] of [
      [undo, "C, G"],
      [redo, "A, C, G"],
    ]) {
      await page.locator("main").dispatchEvent("keydown", { key, code, ctrlKey: true });
      await expectValues(page, { solution });
    }
  });
}

test("an edit in the middle keeps the step", async ({ page }) => {
  await field(page, "Step").fill("5");
  await press(page, "Server has E.T.");
  await expectValues(page, { step: "5/21" });
});

const MISTAKES = [
  ["Name of item 1", "Brazil", /"Brazil".*repeated/],
  ["Name of item 1", "", /name/],
  ["Score of Amélie", "four", /score of "Amélie" must be a number/],
  ["Score of Amélie", "1e999", /finite/],
  ["Score of Amélie", "1,000", /two ways.*The run uses 4\./],
  ["Databases", "1", /2 to 64.*The run uses 3\./],
  ["Field size q", "9", /must be a prime/],
  ["Field size q", "3", /too small/],
  ["Seed", "99999999999", /too large/],
];
test("an invalid edit is explained beside its field, and the last good run stays", async ({ page }) => {
  for (const [name, text, cause] of MISTAKES) {
    if (name === "Field size q") await settings(page);
    await field(page, name).fill(text);
    await expect(field(page, name)).toHaveAccessibleDescription(cause);
    await expect(page.getByRole("alert")).toBeInViewport();
    await expectValues(page, { download: 5, solution: "C, G" });
  }
});

test("the settings under Settings reach the run and the address", async ({ page }) => {
  await settings(page);
  await field(page, "Field size q").fill("2147483647");
  await field(page, "Seed").fill("42");
  await page.getByLabel("Assume overlap").check();
  await field(page, "Step").fill("7");
  await expect(page.getByTestId("equation")).toContainText("mod 2147483647");
  await expect.poll(() => scenarioIn(page.url())).toMatchObject({ field: 2147483647, seed: 42, assume_overlap: true });
});

test("Settings gets out of the way on Escape or a click elsewhere", async ({ page }) => {
  for (const dismiss of [() => field(page, "Seed").press("Escape"), () => press(page, "Previous step")]) {
    await settings(page);
    await field(page, "Seed").click();
    await dismiss();
    await expect(field(page, "Seed")).toBeHidden();
  }
});

test("overlap cannot be assumed of sets that do not meet", async ({ page }) => {
  await open(page, link(preset("no-overlap")));
  await settings(page);
  await page.getByLabel("Assume overlap").click();
  await expect(page.getByRole("alert")).toContainText("have no common item");
  await expect(page.getByLabel("Assume overlap")).not.toBeChecked();
});

test("every page survives removing every item", async ({ page }) => {
  for (const { caption } of preset("movie").items) await press(page, `Remove ${caption}`);
  await expect(page.getByTestId("narration")).toContainText("no common item");
  for (const name of ["Costs", "Privacy"]) {
    await goTo(page, name);
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator("main")).not.toContainText(/NaN|\binf\b/);
  }
});

test("an edit that changes the rows in play, or the databases, keeps the stage and the focus", async ({ page }) => {
  await open(page, link(preset("movie"), { step: 1 }));
  await page.locator(".board > section, .ticks").evaluateAll((parts) => parts.forEach((part) => (part.kept = true)));
  const [marked, score] = [page.locator(".item.marked"), page.locator(".item.marked input.score").first()];
  const before = await marked.count();
  const edited = await score.elementHandle();
  await edited.fill("9");
  await expect(marked).toHaveCount(1);
  expect(before).toBeGreaterThan(1);
  expect(await edited.evaluate((input) => input === document.activeElement)).toBe(true);
  await press(page, "More databases");
  await expect(page.getByTestId("database")).toHaveCount(preset("movie").databases + 1);
  expect(await page.locator(".board > section, .ticks").evaluateAll((parts) => parts.map((part) => part.kept))).toEqual(
    Array(5).fill(true),
  );
});
