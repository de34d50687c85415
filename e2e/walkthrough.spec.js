// The walkthrough as a whole. walkthrough-stops.spec.js does what each stop asks.
import { readFileSync } from "node:fs";
import { PHONE, button, controlCount, expect, expectAllInView, field, matrix } from "./fixtures.js";
import { goTo, inProject, open, overflow, press, test } from "./fixtures.js";
import { inEachFont } from "./fonts.js";
import { STOPS, atEveryScreen, expectStop, lowerShield, mainButton, question, verdict } from "./lesson.js";

test.use({ reducedMotion: "reduce" });

const remote = (page) => () => page.keyboard.press("PageDown");
const clipped = (page) =>
  page
    .locator(".picture, .picture > *, .actor, .candidate, .slate, .run-map, .scoreboard, .phases")
    .evaluateAll((boxes) =>
      boxes
        .filter((box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1)
        .map((box) => box.className),
    );

test("opens on the goal, with no notation and few controls", async ({ page }) => {
  await open(page, "#/walkthrough");
  await expect(page.getByTestId("narration")).toContainText(/best-scoring film.*both of your lists.*neither/);
  await expect(page.locator(".symbol, .wall, .dial")).toHaveCount(0);
  expect(await controlCount(page)).toBeLessThanOrEqual(16);
});

async function presentAll(page) {
  await open(page, "#/walkthrough");
  await press(page, "Present");
  const links = new Set();
  await atEveryScreen(page, remote(page), async (label) => {
    await expectAllInView(page, label);
    expect(await clipped(page), label).toEqual([]);
    expect(await page.locator("main").textContent(), label).not.toMatch(/\[|\.\./);
    links.add(page.url());
  });
  expect(links.size).toBe(STOPS);
}

for (const [width, height, fonts] of [
  [1024, 768, inEachFont],
  [1366, 768, inEachFont],
  [1920, 1080, (_, check) => check()],
]) {
  test(
    `a remote shows every answer before moving on, all in view at ${width}×${height}`,
    matrix(width > 1024),
    async ({ page }) => {
      await page.setViewportSize({ width, height });
      await fonts(page, () => presentAll(page));
    },
  );
}

const SMALL = {
  "a 360 px phone": PHONE,
  "400% zoom": { viewport: { width: 320, height: 256 } },
  "640×360": { viewport: { width: 640, height: 360 } },
};
for (const [name, options] of Object.entries(SMALL)) {
  test.describe(name, matrix(options !== PHONE), () => {
    test.use(options);

    const readAll = async (page) => {
      await open(page, "#/walkthrough");
      await atEveryScreen(page, remote(page), async (label, answered) => {
        const words = answered ? [verdict(page)] : [page.locator(".words h2"), page.getByTestId("narration")];
        if (options === PHONE && (await question(page).textContent())) words.push(question(page));
        for (const part of words) await expect(part, label).toBeInViewport({ ratio: 0.95 });
        expect((await overflow(page)).sideways, label).toBe(0);
        if (options === PHONE) expect(await clipped(page), label).toEqual([]);
      });
    };
    test("the words stay in view at every stop", ({ page }) =>
      options === PHONE ? inEachFont(page, () => readAll(page)) : readAll(page));
  });
}

test("a double tap skips neither an answer nor a question", async ({ page }) => {
  await open(page, "#/walkthrough?stop=subtract");
  await mainButton(page).dblclick({ delay: 20 });
  await expect(verdict(page)).toContainText("nobody saw the question");
  await expectStop(page, 7);
  await mainButton(page).dblclick({ delay: 20 });
  await expectStop(page, 8);
  await expect(verdict(page)).toBeEmpty();
});

test("the short route keeps to the starred stops, and outlasts a reload", async ({ page }) => {
  await open(page, "#/walkthrough?stop=short-route");
  await expect(field(page, "★ 10-minute route")).toBeChecked();
  const starred = (await field(page, "Stop").locator("option").allTextContents()).filter((it) => it.endsWith("★"));
  expect(starred).toHaveLength(10);
  for (const stop of starred.slice(0, -1)) {
    await expectStop(page, parseInt(stop));
    while ((await mainButton(page).textContent()) !== "Continue") await remote(page)();
    await remote(page)();
  }
  await expectStop(page, STOPS);
  await page.reload();
  await press(page, "Back");
  await expectStop(page, parseInt(starred.at(-2)));
  await field(page, "★ 10-minute route").uncheck();
  await press(page, "Back");
  await expectStop(page, parseInt(starred.at(-2)) - 1);
});

test("it can be left and resumed, and leaves work alone", async ({ page }) => {
  await open(page);
  await lowerShield(page);
  await field(page, "Name of item 1").fill("Mine");
  await goTo(page, "Walkthrough");
  for (const name of ["Swap the lists", "Continue"]) await press(page, name);
  await expect(page).toHaveURL(/#\/walkthrough\?stop=ask$/);
  await goTo(page, "Run");
  await expect(field(page, "Name of item 1")).toHaveValue("Mine");
  await open(page, "#/walkthrough");
  await button(page, "Resume at 2").click();
  await expectStop(page, 2);
  await open(page, "#/walkthrough?stop=nowhere");
  await expect(page.getByRole("alert")).toContainText("names no stop");
});

// The release's own page made these samples: the link of each stop, and what it stored there.
test("links and saved places of release 6389981 open their stop, or the one that absorbed it", async ({ page }) => {
  const samples = JSON.parse(readFileSync(inProject("e2e/samples/6389981-walkthrough.json"), "utf8"));
  expect(samples).toHaveLength(22);
  const absorbed = {
    Count: "Ask how many",
    "Where it stops": "Best first",
    Find: "Find the winners",
    "The last film": "Find the winners",
    "What it cost": "What it costs",
    "A third database": "What it costs",
    "What it rests on": "When the wall falls",
  };
  const heading = page.locator(".words h2 > :first-child, .instruments option:checked").last();
  const visit = (fragment) => page.evaluate((fragment) => (location.hash = fragment), fragment);
  await open(page, "#/walkthrough");
  for (const { title, link, stored } of samples) {
    await visit(link);
    await expect(heading).toHaveText(absorbed[title] ?? title);
    await expect(page.getByRole("alert")).toHaveCount(0);
    // The release stored nothing at its first stop, and offered no way back to its last.
    if (!stored || link.endsWith("recap")) continue;
    await visit("#/together");
    await expect(heading).toHaveCount(0);
    await page.evaluate((stored) => localStorage.setItem("hushpick.walkthrough.v1", stored), stored);
    await visit("#/walkthrough");
    await page.getByRole("button", { name: "Resume at" }).click();
    await expect(heading).toHaveText(absorbed[title] ?? title);
  }
});
