// Real titles on the stage: whole, upright and legible.
import {
  PHONE,
  TITLES,
  atEveryStep,
  controlCount,
  expect,
  expectAllInView,
  field,
  filmClub,
  link,
  open,
  overflow,
  paste,
  preset,
  press,
  test,
  matrix,
} from "./fixtures.js";
import { inEachFont } from "./fonts.js";

// What is wrong with each title and with the smallest type, if anything.
const faults = (page) =>
  page.evaluate(() => {
    const [head, foot] = [".items .head", ".items .foot"].map((part) =>
      document.querySelector(part).getBoundingClientRect(),
    );
    const found = [];
    for (const title of document.querySelectorAll(".item bdi, .console .title")) {
      const range = document.createRange();
      range.selectNodeContents(title);
      const [text, row] = [range.getBoundingClientRect(), title.closest(".item")];
      const frame = (row ?? title.closest(".workings, .console")).getBoundingClientRect();
      const outside =
        text.left < frame.left - 1 ||
        text.right > frame.right + 1 ||
        text.top < frame.top - 1 ||
        text.bottom > frame.bottom + 1;
      if (outside || text.bottom > innerHeight) found.push(`clipped: ${title.textContent}`);
      if (row && (text.top < head.bottom - 1 || text.bottom > foot.top + 1))
        found.push(`covered: ${title.textContent}`);
      if (row && range.getClientRects()[0].height < text.height - 1)
        found.push(`not on one line: ${title.textContent}`);
    }
    for (const part of document.querySelectorAll("main *")) {
      const hasText = [...part.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
      const small = parseFloat(getComputedStyle(part).fontSize) < 14;
      if (hasText && small && part.checkVisibility() && !part.matches("sub")) found.push(`small: ${part.textContent}`);
    }
    return found;
  });

async function expectLegibleThroughout(page) {
  await inEachFont(page, async () => {
    await page.keyboard.press("Home");
    await atEveryStep(page, async (step) => {
      await expectAllInView(page, `step ${step}`);
      expect(await faults(page), `step ${step}`).toEqual([]);
    });
  });
  await expect(page.locator(".item bdi")).toHaveText(TITLES);
}

test.use({ reducedMotion: "reduce" });

test("twenty pasted titles run legibly from first step to last", async ({ page }) => {
  const { items, client, server } = filmClub();
  await open(page);
  await paste(page.locator("body"), items.map(({ name, score }) => `${name}\t${score}`).join("\n"));
  await expect(page.getByTestId("narration")).toContainText("Both lists are empty");
  for (const title of client) await press(page, `Client has ${title}`);
  for (const title of server) await press(page, `Server has ${title}`);
  await press(page, "More databases");
  await expectLegibleThroughout(page);
  const winners = [1, 8, 14].map((row) => TITLES[row]);
  await expect(page.locator(".result .title")).toHaveText(winners);
  await expect(page.locator(".item.won bdi")).toHaveText(winners);
});

for (const settings of [
  {},
  { method: "sweep" },
  { method: "sealed" },
  { method: "packed" },
  { method: "threshold", threshold: 2 },
]) {
  const details = matrix("method" in settings);
  test(`twenty titles are legible while presenting ${settings.method ?? "sequential"}`, details, async ({ page }) => {
    await open(page, link(filmClub(settings)));
    await press(page, "Present");
    await expectLegibleThroughout(page);
  });
}

test("that check can fail: a longer title wraps, and stays whole", async ({ page }) => {
  const long = "Dr. Strangelove or: How I Learned to Stop Worrying and Love the Bomb";
  await open(page, link(filmClub()));
  await field(page, "Name of item 3").fill(long);
  await expect.poll(() => faults(page)).toEqual([`not on one line: ${long}`]);
});

test("the first screen says what is at stake, with few controls and no notation", async ({ page }) => {
  await open(page);
  await expect(page.getByTestId("narration")).toContainText("highest-scoring films on both lists");
  await expect(page.getByTestId("equation")).toContainText("A group holds films of equal score");
  await expect(page.locator("button.primary")).toHaveText(["Next step"]);
  await expect(page.locator(".symbol")).toHaveCount(0);
  expect(await controlCount(page)).toBeLessThanOrEqual(28);
});

test("charging slots are not called films", async ({ page }) => {
  await open(page);
  await field(page, "Example").selectOption({ label: "Charging two electric cars (lowest price)" });
  const texts = await atEveryStep(page, () => page.locator(".stage, .console").allTextContents());
  expect(texts.join()).toContain("slots");
  expect(texts.join()).not.toMatch(/film/i);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every title keeps its row, and the row in play is on screen", async ({ page }) => {
    await open(page, link(filmClub({ databases: 3 })));
    await atEveryStep(page, async (step) => {
      expect((await overflow(page)).sideways).toBe(0);
      expect(
        await page.locator(".stage").evaluate((stage) => stage.scrollWidth - stage.clientWidth),
        `step ${step}`,
      ).toBe(0);
      await expect(page.getByTestId("narration")).toBeInViewport({ ratio: 1 });
      const [inPlay] = await page.locator(".item:is(.marked, .won) bdi").all();
      if (inPlay) await expect(inPlay).toBeInViewport({ ratio: 1 });
    });
  });

  test("no word of a title is broken, even beside four databases", async ({ page }) => {
    const brokenWords = (titles) =>
      titles.flatMap(({ firstChild: text }) =>
        [...text.data.matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          return range.getClientRects().length > 1 ? [word] : [];
        }),
      );
    await open(page, link(filmClub()));
    await inEachFont(page, async () => {
      await page.keyboard.press("Home");
      const broken = await atEveryStep(page, () => page.locator(".item bdi").evaluateAll(brokenWords));
      expect(broken.flat()).toEqual([]);
    });
  });

  test("a link into a run opens with the mask and the answer clear of the sentence", async ({ page }) => {
    await open(page, link(preset("movie"), { step: 11 }));
    const [sums, dock] = [page.locator(".tile.acting .foot"), page.locator(".dock")];
    const [{ y, height }, below] = [await sums.boundingBox(), await dock.boundingBox()];
    expect(y + height).toBeLessThanOrEqual(below.y);
  });
});

for (const [width, height] of [
  [1200, 900],
  [1366, 768],
]) {
  test(`no column of four databases is cut off at ${width}×${height}, whatever the numbers`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    const scenarios = [{ field: 97 }, { method: "sweep" }, { method: "packed", field: 2147483647 }].flatMap(
      (changes) => [filmClub(changes), { ...preset("movie"), databases: 4, ...changes }],
    );
    for (const scenario of scenarios) {
      await open(page, link(scenario, { step: 6 }));
      const overhang = await page.locator(".board").evaluate((board) => {
        return board.querySelector(".tiles").getBoundingClientRect().right - board.getBoundingClientRect().right;
      });
      expect(overhang).toBeLessThan(1);
    }
  });
}
