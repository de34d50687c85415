import {
  END,
  atEveryStep,
  button,
  download,
  expect,
  expectValues,
  field,
  goTo,
  link,
  open,
  overflow,
  press,
  test,
  upload,
} from "./fixtures.js";

const NAMES = [
  "<img src=x onerror=alert(1)>",
  "=1+1",
  "50% & $x_1$",
  "🎬🍿",
  "שלום עולם",
  '[#9] "a", \\b',
  "x".repeat(300),
];
const scenario = {
  title: "</title><script>alert(1)</script>",
  items: [...NAMES, "plain"].map((name) => ({ name, score: 1 })),
  client: [...NAMES, "plain"],
  server: NAMES,
  seed: 1,
};

async function expectOnlyText(page) {
  await expect(page.locator("#app img, #app script")).toHaveCount(0);
  expect((await overflow(page)).sideways).toBe(0);
}

for (const width of [1366, 360]) {
  test(`names stay text on every page at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await open(page, link(scenario, { step: END }));
    await page.locator(".disclosure").click();
    await page.keyboard.press("Home");
    await atEveryStep(page, () => expectOnlyText(page));
    await expectValues(page, { solution: NAMES.join(", ") });
    for (const name of ["Costs", "Privacy"]) {
      await goTo(page, name);
      await expect(page.getByRole("progressbar")).toHaveCount(0);
      await expect(page.locator(".card .title", { hasText: NAMES[0] }).first()).toBeVisible();
      await expectOnlyText(page);
    }
    await press(page, "Files");
    await press(page, "Worksheet");
    await expect(page.getByRole("heading").first()).toHaveText(`${scenario.title}: worksheet`);
    await expectOnlyText(page);
  });
}

test("names stay text in every export", async ({ page }) => {
  await open(page, link(scenario, { step: END }));
  await press(page, "Files");
  const exported = (name) => download(page, button(page, name));
  expect(JSON.parse(await exported("Save scenario"))).toMatchObject(scenario);
  expect(await exported("Transcript as CSV")).toContain(
    `${NAMES[0]},'=1+1,50% & $x_1$,🎬🍿,שלום עולם,"[#9] ""a"", \\b"`,
  );
  const latex = await exported("Transcript as LaTeX");
  for (const text of ["50\\% \\& \\$x\\_1\\$", "\\textless{}img", "\\textbackslash{}b", "\\hushpickchar{🎬}{1F3AC}"])
    expect(latex).toContain(text);

  const table = await exported("Export as a table");
  expect(table).toContain("\n'=1+1,1,1,1");
  await field(page, "Open a scenario or table").setInputFiles(upload("<b>.csv", table));
  await expect(page.getByRole("dialog")).toContainText("Understood: 8 items");
  await expectOnlyText(page);
  await press(page, "Use this data");
  await press(page, "Skip to end");
  await expectValues(page, { solution: NAMES.join(", ") });
});
