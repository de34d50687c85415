// The page under a translator, inside a course page, and in forced colours.
import { PNG } from "pngjs";
import { expectWorking, pageDriver } from "./anywhere.js";
import {
  atEveryStep,
  expect,
  expectValues,
  field,
  filmClub,
  goTo,
  link,
  open,
  preset,
  press,
  test,
} from "./fixtures.js";
import { atEveryScreen, mainButton } from "./lesson.js";

// As Chrome does it: each text node makes way for a <font>, and so does any that comes later.
function startTranslating(obeysAttribute) {
  const translate = () => {
    const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (!text.data.trim() || parent.closest("font, svg, textarea") || (obeysAttribute && parent.translate === false))
        continue;
      const font = document.createElement("font");
      font.append(Object.assign(document.createElement("font"), { textContent: text.data }));
      parent.insertBefore(font, text);
      parent.removeChild(text);
    }
  };
  translate();
  new MutationObserver(() => setTimeout(translate)).observe(document.body, { childList: true, subtree: true });
}

const everythingSaid = (page) => page.locator("#app").textContent();

for (const obeysAttribute of [true, false]) {
  test(`a translated page says what an untranslated one does${obeysAttribute ? "" : ", numbers and all"}`, async ({
    page,
  }) => {
    const visit = async (translated) => {
      await open(page, link(preset("movie")));
      if (translated) await page.evaluate(startTranslating, obeysAttribute);
      const said = await atEveryStep(page, async () => {
        if (translated) await expect(page.getByTestId("narration").locator("font").first()).toBeAttached();
        return everythingSaid(page);
      });
      await press(page, "Remove Casablanca");
      await press(page, "More databases");
      await expectValues(page, { solution: "G" });
      said.push(await everythingSaid(page));
      for (const name of ["Costs", "Privacy"]) {
        await goTo(page, name);
        await expect(page.getByRole("progressbar")).toHaveCount(0);
        await press(page, "Server has Amélie");
        await expect(page.getByRole("progressbar")).toHaveCount(0);
        said.push(await everythingSaid(page));
      }
      await page.evaluate(() => localStorage.clear());
      return said;
    };
    expect(await visit(true)).toEqual(await visit(false));
  });
}

test("the walkthrough can be translated from end to end", async ({ page }) => {
  await open(page, "#/walkthrough");
  await page.evaluate(startTranslating, true);
  await atEveryScreen(
    page,
    () => page.keyboard.press("ArrowRight"),
    async (label, answered) => {
      for (const words of [mainButton(page), page.getByTestId(answered ? "verdict" : "narration")])
        await expect(words.locator("font").first(), label).toBeAttached();
    },
  );
});

test("a device so slow that Yew pauses all the time still runs, charts, imports and teaches", async ({ page }) => {
  await page.addInitScript(() => {
    let now = 0;
    Date.now = () => (now += 20);
  });
  await open(page);
  await expectWorking(pageDriver(page));
  await open(page, "#/walkthrough?stop=collude");
  await page.keyboard.press("PageDown");
  await expect(mainButton(page)).toHaveText("Continue");
  await page.keyboard.press("PageDown");
  await expect(page.getByTestId("question")).toContainText("Count your queries");
});

for (const width of [1200, 400]) {
  test(`playback in a ${width} px frame leaves the course page where it is`, async ({ page, site }) => {
    const frame = `<iframe src="${site.url}${link(filmClub())}" width="${width}" height="600"></iframe>`;
    const body = `<div style="height:3000px"></div>${frame}<div style="height:3000px"></div>`;
    await page.route(`${site.url}course`, (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto("course");
    const inside = page.frameLocator("iframe");
    await field(inside, "Speed").selectOption("4");
    await press(inside, "Play");
    await page.evaluate(() => scrollTo(0, 0));
    await expect(inside.getByTestId("step")).toHaveText(/^[89]\//);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
}

test("forced colours keep the rings, strokes, ticks, tiles and the current page's mark", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
  await open(page, link(preset("movie"), { step: 7 }));
  // Each picture must change when the class, or else aria-current, is taken away.
  for (const selector of [
    ".ringed",
    ".cancelled",
    ".struck",
    ".held",
    ".busy",
    ".marked",
    "nav [aria-current]",
    ".phases [aria-current]",
  ]) {
    const part = await page.locator(selector).first().elementHandle();
    const { x, y, width, height } = await part.boundingBox();
    const picture = async () =>
      PNG.sync.read(await page.screenshot({ clip: { x: x - 3, y: y - 3, width: width + 6, height: height + 6 } })).data;
    const marked = await picture();
    await part.evaluate(
      (element, name) => (element.ariaCurrent ? (element.ariaCurrent = null) : element.classList.remove(name)),
      selector.slice(1),
    );
    expect(marked.equals(await picture()), selector).toBe(false);
  }
});
