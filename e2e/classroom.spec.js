import {
  END,
  atEveryStep,
  expect,
  expectAllInView,
  expectValues,
  field,
  link,
  open,
  preset,
  press,
  test,
} from "./fixtures.js";

test("symbols explain themselves on hover and focus", async ({ page }) => {
  await open(page, link(preset("movie"), { step: END }));
  await page.locator(".stat.rank .symbol").hover();
  await expect(page.getByRole("tooltip")).toContainText("rank of the best group");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await page.locator(".result .symbol").focus();
  await expect(page.locator(":focus")).toHaveAccessibleDescription(/The result/);
});

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test.describe(`presenting at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("has large type, no editor, and everything in view", async ({ page }) => {
      await open(page, link(preset("movie", { databases: 4 })));
      const typeSize = () =>
        page.getByTestId("narration").evaluate((sentence) => parseFloat(getComputedStyle(sentence).fontSize));
      const usual = await typeSize();
      await press(page, "Present");
      await expect(page.locator(":fullscreen")).toHaveCount(1);
      await expect(page.getByRole("textbox")).toHaveCount(0);
      expect(await typeSize()).toBeGreaterThan(Math.max(usual, 20));
      await atEveryStep(page, (step) => expectAllInView(page, `step ${step}`));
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
  await expect(field(page, "Name of item 1")).toHaveValue("Amélie ?");
  await expectValues(page, { step: "0/21" });
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a remote steps while a menu has the focus", async ({ page }) => {
  await open(page);
  await field(page, "Viewpoint").press("PageDown");
  await expectValues(page, { step: "1/21" });
  await expect(field(page, "Viewpoint")).toHaveValue("everyone");
});
