import { END, atEveryStep, button, expect, expectAllInView, expectValues, field, link, open, preset, press, test } from "./fixtures.js";

const tourOf = (page) => page.getByRole("region", { name: "Walkthrough" });

test("the walkthrough points at the live stage and checks predictions", async ({ page }) => {
  await open(page);
  await press(page, "Walkthrough");
  const tour = tourOf(page);
  const guesses = {
    7: ["3", "You said 3, but the run gives 2"],
    9: ["yes", "Right: yes"],
    10: ["4", "Right: 4"],
  };
  for (let stop = 1; stop <= 13; stop++) {
    await expect(tour.getByRole("heading")).toContainText(`${stop} of 13`);
    const pointedAt = await page.locator(".stage *, .stats *").evaluateAll((all) => all.filter((part) => getComputedStyle(part).outlineStyle === "solid").length);
    expect(pointedAt, `stop ${stop}`).toBeGreaterThan(0);
    if (stop in guesses) {
      await press(tour, guesses[stop][0]);
      await expect(tour).toContainText(guesses[stop][1]);
    }
    await expectAllInView(page, `stop ${stop}`);
    await press(tour, stop < 13 ? "Continue" : "Finish");
  }
  await expect(button(page, "Walkthrough")).toBeVisible();
});

test("the walkthrough can be left and resumed, and leaves work alone", async ({ page }) => {
  await open(page);
  await field(page, "Name of item 1").fill("Mine");
  await press(page, "Walkthrough");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("Escape");
  await expect(field(page, "Name of item 1")).toHaveValue("Mine");
  await page.reload();
  await press(page, "Resume walkthrough");
  await expect(tourOf(page)).toContainText("3 of 13");
});

test("symbols explain themselves on hover and focus", async ({ page }) => {
  await open(page, link(preset("movie"), { step: END }));
  await page.locator(".stat.rank .symbol").hover();
  await expect(page.getByRole("tooltip")).toContainText("rank of the best class");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await page.locator(".stat.solution .symbol").focus();
  await expect(page.locator(":focus")).toHaveAccessibleDescription(/The result/);
});

for (const [width, height] of [[1024, 768], [1920, 1080]]) {
  test.describe(`presenting at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("has large type, no editor, and everything in view", async ({ page }) => {
      await open(page, link(preset("movie", { databases: 4 })));
      const typeSize = () => page.getByTestId("narration").evaluate((sentence) => parseFloat(getComputedStyle(sentence).fontSize));
      const usual = await typeSize();
      await press(page, "Present");
      await expect(page.locator(":fullscreen")).toHaveCount(1);
      await expect(page.getByRole("textbox")).toHaveCount(0);
      expect(await typeSize()).toBeGreaterThan(Math.max(usual, 20));
      await atEveryStep(page, (step) => expectAllInView(page, `step ${step}`));
      await press(page, "Walkthrough");
      for (let stop = 1; stop <= 13; stop++) {
        await expect(tourOf(page)).toContainText(`${stop} of 13`);
        await expectAllInView(page, `stop ${stop}`);
        await page.keyboard.press("PageDown");
      }
      await press(page, "Stop presenting");
      await expect(page.locator(":fullscreen")).toHaveCount(0);
    });
  });
}

test("keys step and list themselves, except while typing", async ({ page }) => {
  await open(page);
  const steps = { ArrowRight: 1, Space: 2, PageDown: 3, PageUp: 2, ArrowLeft: 1, End: 21, Home: 0 };
  for (const [key, step] of Object.entries(steps)) {
    await page.keyboard.press(key);
    await expectValues(page, { step: `${step}/21` });
  }
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Page Down");
  await page.keyboard.press("Escape");
  for (const key of ["End", "ArrowRight", "PageDown", "Space", "?"]) await field(page, "Name of item 1").press(key);
  await expect(field(page, "Name of item 1")).toHaveValue("A ?");
  await expectValues(page, { step: "0/21" });
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a remote steps while a menu has the focus", async ({ page }) => {
  await open(page);
  await field(page, "Viewpoint").press("PageDown");
  await expectValues(page, { step: "1/21" });
  await expect(field(page, "Viewpoint")).toHaveValue("everyone");
});

test("the worksheet prints with its answer key on a page of its own", async ({ page }) => {
  await open(page);
  await press(page, "Files");
  await press(page, "Worksheet");
  const [questions, key] = await page.getByRole("article").all();
  await expect(key).toContainText("what is the result? C G");
  expect((await questions.locator(".blank, .box").allTextContents()).join("")).toBe("");
  const pdf = await page.pdf({ format: "A4", margin: { top: "1cm", bottom: "1cm", left: "1cm", right: "1cm" } });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});
