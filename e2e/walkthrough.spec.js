import {
  PHONE,
  button,
  controlCount,
  expect,
  expectAllInView,
  field,
  open,
  overflow,
  press,
  test,
  textOf,
} from "./fixtures.js";

const STOPS = 22;
const words = (page) => page.getByTestId("narration");
const choices = (page) => page.getByRole("group", { name: "Your choice" }).getByRole("button");
const numbers = async (page, selector) => (await page.locator(selector).allTextContents()).map(Number);

// Calls `visit` before and after each stop's action, which `act` and then `moveOn` take.
async function atEveryStop(page, { act, moveOn }, visit) {
  for (let stop = 1; stop <= STOPS; stop++) {
    await expect(page.getByTestId("stop")).toHaveText(`${stop} of ${STOPS}`);
    await visit(`stop ${stop}`);
    if (stop === STOPS) return;
    const before = await words(page).textContent();
    await act();
    await expect(words(page)).not.toHaveText(before);
    await expect(page.getByTestId("stop")).toHaveText(`${stop} of ${STOPS}`);
    await visit(`stop ${stop}, answered`);
    await moveOn();
  }
}

test.use({ reducedMotion: "reduce" });

test("opens on a choice, with no notation and few controls", async ({ page }) => {
  await open(page, "#/walkthrough");
  await expect(choices(page)).toHaveText(["Amélie", "Brazil", "Casablanca", "Dune"]);
  await expect(page.locator(".symbol, .tile, .cell")).toHaveCount(0);
  expect(await controlCount(page)).toBeLessThanOrEqual(16);
});

for (const [width, height] of [
  [1024, 768],
  [1366, 768],
  [1920, 1080],
]) {
  test(`a remote shows every answer before moving on, all in view at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, "#/walkthrough");
    await press(page, "Present");
    const next = () => page.keyboard.press("PageDown");
    const links = new Set();
    await atEveryStop(page, { act: next, moveOn: next }, async (label) => {
      await expectAllInView(page, label);
      await expect(words(page)).not.toContainText("[");
      expect(await page.locator(".tile .mask").allTextContents(), label).not.toContain("0");
      links.add(page.url());
    });
    expect(links.size).toBe(STOPS);
  });
}

test("the keyboard alone makes every choice, and ends in the sandbox", async ({ page }) => {
  await open(page, "#/walkthrough");
  const tabTo = async (target, key) => {
    for (let tabs = 0; tabs < 40 && !(await target.evaluate((control) => control.matches(":focus"))); tabs++)
      await page.keyboard.press(key);
    await expect(target).toBeFocused();
    await page.keyboard.press("Enter");
  };
  const moveOn = () => tabTo(page.locator(".next"), "Tab");
  const act = async () => ((await choices(page).count()) > 0 ? tabTo(choices(page).last(), "Shift+Tab") : moveOn());
  await atEveryStop(page, { act, moveOn }, () => expect(page.getByRole("alert")).toHaveCount(0));
  await expect(page.getByRole("list", { name: "Recap" }).getByRole("listitem")).toHaveCount(5);
  await moveOn();
  await expect(page).toHaveURL(/#\/run/);
});

const SMALL = {
  "a 360 px phone": PHONE,
  "400% zoom": { viewport: { width: 320, height: 256 } },
  "640×360": { viewport: { width: 640, height: 360 } },
};
for (const [name, options] of Object.entries(SMALL)) {
  test.describe(name, () => {
    test.use(options);

    test("the words stay in view at every stop", async ({ page }) => {
      await open(page, "#/walkthrough");
      const next = () => page.locator(".next").click();
      await atEveryStop(page, { act: next, moveOn: next }, async (label) => {
        await expect(page.locator(".words h2"), label).toBeInViewport({ ratio: 0.95 });
        await expect(words(page), label).toBeInViewport({ ratio: 0.9 });
        expect((await overflow(page)).sideways, label).toBe(0);
        if (options === PHONE)
          expect(
            await page.locator(".house > *").evaluate((stage) => stage.scrollWidth - stage.clientWidth),
            label,
          ).toBe(0);
      });
    });
  });
}

test("the learner's own film is exposed, hidden, answered and masked", async ({ page }) => {
  await open(page, "#/walkthrough");
  await press(page, "Dune");
  await expect(words(page)).toContainText("“do you have Dune?”, and your friend says no");
  for (const name of ["Continue", "No", "Continue", "Roll and send"]) await press(page, name);
  await expect(page.locator("#database-2 .cell")).toHaveCount(4);
  const [first, second] = [await numbers(page, "#database-1 .cell"), await numbers(page, "#database-2 .cell")];
  expect(second.map((symbol, row) => (symbol - first[row] + 5) % 5)).toEqual([0, 0, 0, 1]);
  for (const name of ["Continue", "Brazil", "Continue", "No"]) await press(page, name);
  await expect(words(page)).toContainText("Right.");
  for (const name of ["Continue", "Brazil and Casablanca"]) await press(page, name);
  await expect(words(page)).toContainText(/Right.*only 1 fits/);
  for (const name of ["Continue", "Each its own"]) await press(page, name);
  await expect(words(page)).toContainText("so is your answer");
  await press(page, "Show me");
  await expect(words(page)).toContainText("all 8 lists are possible again");
  expect(new Set(await numbers(page, ".tile .reply")).size).toBe(1);
});

test("an exercise is solved from the page, a slip gets its reason, and another can be dealt", async ({ page }) => {
  await open(page, "#/walkthrough?stop=answer");
  const dealt = new Set();
  for (let round = 0; round < 3; round++) {
    await expect(words(page)).toContainText("What do you answer?");
    const query = await numbers(page, "#database-2 .cell");
    const held = await page.locator(".server .tick").evaluateAll((ticks) => ticks.map((tick) => tick.matches(".held")));
    const [sum, mask] = [
      query.reduce((total, symbol, row) => total + symbol * held[row], 0),
      Number((await textOf(words(page))).match(/mask is (\d)/)[1]),
    ];
    dealt.add(`${query} ${held}`);
    await press(page, String(sum % 5));
    await expect(words(page)).toContainText(/Not quite.*leave out the mask/);
    await press(page, String((sum + mask) % 5));
    await expect(words(page)).toContainText("Right.");
    await press(page, "Another");
  }
  expect(dealt.size).toBe(3);
});

test("it can be left and resumed, and leaves work alone", async ({ page }) => {
  await open(page);
  await field(page, "Name of item 1").fill("Mine");
  await page.getByRole("link", { name: "Walkthrough" }).click();
  for (const name of ["Brazil", "Continue"]) await press(page, name);
  await expect(page).toHaveURL(/#\/walkthrough\?stop=databases$/);
  await page.getByRole("link", { name: "Run" }).click();
  await expect(field(page, "Name of item 1")).toHaveValue("Mine");
  await open(page, "#/walkthrough");
  await button(page, "Resume at 2").click();
  await expect(page.getByTestId("stop")).toHaveText(`2 of ${STOPS}`);
  await open(page, "#/walkthrough?stop=nowhere");
  await expect(page.getByRole("alert")).toContainText("names no stop");
});
