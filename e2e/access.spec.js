import { WCAG_AA, violations } from "./axe.js";
import {
  atEveryStep,
  button,
  expect,
  expectValues,
  field,
  generated,
  inProject,
  link,
  settings,
  PHONE,
  filmClub,
  END,
  open,
  overflow,
  preset,
  press,
  test,
  matrix,
} from "./fixtures.js";

const settled = (page) => expect(page.getByRole("progressbar")).toHaveCount(0);
const onStage = (page, step, view) => open(page, link(preset("movie", { method: "packed" }), { step, view }));
const dialog = (name) => async (page) => {
  await open(page);
  await press(page, name);
};

// A phone is made tall enough for every row, since axe takes one half scrolled under the sums for too small.
const twenty = (settings, step) => async (page) => {
  const { width } = page.viewportSize();
  if (width < 900) await page.setViewportSize({ width, height: 2400 });
  await open(page, link(filmClub(settings), { step }));
};

const STATES = {
  "the first view, with a refused edit": async (page) => {
    await open(page);
    await settings(page);
    await field(page, "Field size q").fill("4");
  },
  "the middle of a run": async (page) => {
    await onStage(page, 13);
    await page.locator(".disclosure").click();
  },
  "a database's viewpoint": (page) => onStage(page, 5, "db2"),
  "twenty titles": twenty({}, 7),
  "the result": twenty({}, END),
  "a sweep with many databases": twenty({ method: "sweep", databases: 8 }, 7),
  "a sealed run": twenty({ method: "sealed" }, 7),
  "the walkthrough": async (page) => {
    await open(page, "#/walkthrough?stop=mask");
    await press(page, "Both the same");
  },
  "the walkthrough's game": async (page) => {
    await open(page, "#/walkthrough?stop=play");
    await press(page, "Ask one for me");
  },
  "the walkthrough's recap": (page) => open(page, "#/walkthrough?stop=recap"),
  presenting: dialog("Present"),
  costs: async (page) => {
    await open(page, "#/costs");
    await page.getByText("Our extensions").click();
    await settled(page);
    await press(page.getByTestId("odds"), "Table");
  },
  privacy: async (page) => {
    await open(page, "#/privacy");
    await press(page, "Run the check");
  },
  "a large run": (page) => open(page, link(generated(200))),
  sharing: dialog("Share"),
  "the keys": dialog("Keys and about"),
  "an import": async (page) => {
    await dialog("Files")(page);
    await field(page, "Open a scenario or table").setInputFiles(inProject("scenarios/movie.csv"));
    await expect(button(page, "Use this data")).toBeVisible();
  },
  "the worksheet": async (page) => {
    await dialog("Files")(page);
    await press(page, "Worksheet");
  },
};

const SETTINGS = { light: { colorScheme: "light" }, dark: { colorScheme: "dark" }, phone: PHONE };

for (const [setting, options] of Object.entries(SETTINGS)) {
  test.describe(setting, matrix(setting !== "light"), () => {
    test.use({ ...options, reducedMotion: "reduce" });
    for (const [state, reach] of Object.entries(STATES)) {
      test(`${state} meets WCAG 2.2 AA and does not scroll sideways`, async ({ page }) => {
        await reach(page);
        await settled(page);
        await page.evaluate(() => scrollTo(0, 0));
        expect(await violations(page, WCAG_AA)).toEqual([]);
        expect((await overflow(page)).sideways).toBe(0);
      });
    }
  });
}

test.describe("by touch", () => {
  test.use(PHONE);

  test("a run can be stepped, explained and edited", async ({ page }) => {
    await open(page);
    await atEveryStep(page, async () => {
      await expect(page.getByTestId("narration")).toBeInViewport({ ratio: 1 });
      expect((await overflow(page)).sideways).toBe(0);
    });
    await page.locator(".stat.rank .symbol").tap();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await button(page, "Server has Amélie").tap();
    await button(page, "More databases").tap();
    await expectValues(page, { solution: "A, C, G", download: 2 });
    await button(page, "Previous step").tap();
    await expectValues(page, { step: "8/9" });
  });
});

test("the keyboard alone reaches the sets and the playback", async ({ page }) => {
  await open(page);
  for (const name of ["Server has Amélie", "Skip to end"]) {
    const target = button(page, name);
    for (let tabs = 0; tabs < 100 && !(await target.evaluate((control) => control.matches(":focus"))); tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  }
  await expectValues(page, { solution: "A, C, G" });
  await button(page, "Share").press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Share")).toBeFocused();
});

test("narration is one live region that lasts from step to step", async ({ page }) => {
  await open(page);
  const region = await page.getByTestId("narration").elementHandle();
  await press(page, "Next step");
  await expect
    .poll(() => region.evaluate((node) => node.isConnected && `${node.ariaLive}: ${node.textContent}`))
    .toMatch(/^polite: The client groups/);
});

test("reduced motion and the dark theme are honoured", async ({ page }) => {
  const look = async (media) => {
    await page.emulateMedia(media);
    await open(page, link(preset("movie"), { step: 3 }));
    return button(page, "Next step").evaluate(async (next) => {
      next.click();
      await new Promise(requestAnimationFrame);
      return {
        moves: document.getAnimations().length > 0,
        dark: getComputedStyle(document.body).backgroundColor.match(/\d+/)[0] < 128,
      };
    });
  };
  expect(await look({ reducedMotion: "no-preference", colorScheme: "light" })).toEqual({ moves: true, dark: false });
  expect(await look({ reducedMotion: "reduce", colorScheme: "dark" })).toEqual({ moves: false, dark: true });
});
