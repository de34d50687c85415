// The finished run's figures and its map, which answer every edit.
import {
  END,
  button,
  expect,
  expectValues,
  field,
  generated,
  link,
  native,
  open,
  preset,
  press,
  scenarioIn,
  test,
} from "./fixtures.js";

const METHODS = ["sequential", "naive", "threshold", "packed", "sweep", "sealed"];

test.use({ reducedMotion: "reduce" });

function randomScenario(number) {
  let state = number + 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const items = Array.from({ length: 3 + below(9) }, (_, place) => ({ name: `i${place}`, score: below(4) }));
  const some = () => items.filter(() => below(5) < 3).map((item) => item.name);
  const method = METHODS[number % METHODS.length];
  const settings = { method, threshold: 1 + below(3), databases: 2 + below(4), padded: below(4) === 0 };
  return { items, client: some(), server: some(), goal: ["max", "min"][below(2)], seed: number, ...settings };
}

// Each mark's round, database and mask, where marks that a line joins have one mask.
const marksOf = (page) =>
  page.locator(".map-row").evaluateAll((rows) => {
    let mask = 0;
    return rows.flatMap((row) => {
      mask += row.querySelector(".branch") ? 0 : 1;
      const round = Number(row.ariaLabel.match(/\d+/));
      const marks = [...row.querySelectorAll("[data-testid=map-answer]")];
      return marks.map((mark) => [round, Number(mark.style.gridColumn), mask].join());
    });
  });

function figuresOf({ solution, rank, alpha, download, naive_download }) {
  return {
    "whole-solution": solution.join(", "),
    "whole-rank": rank ?? "–",
    "whole-alpha-r": rank ? alpha[rank - 1] : "–",
    "whole-download": download,
    "naive-download": naive_download,
  };
}

async function expectTheCoresRun(page, scenario) {
  const run = native(scenario, "--transcript");
  await expectValues(page, figuresOf(run));
  // An answer in bits has a mask for each of its rows, which all databases' answers share.
  const rowsBefore = (round) =>
    run.transcript.filter((sent) => sent.database === 1 && sent.round < round).flatMap((sent) => sent.answer).length;
  const marks = run.transcript.flatMap(({ round, database, mask, answer }) =>
    (answer.map?.((_, row) => rowsBefore(round) + row + 1) ?? [mask]).map((mask) => [round, database, mask].join()),
  );
  expect(marks).toHaveLength(run.download);
  expect((await marksOf(page)).sort()).toEqual(marks.sort());
  return run;
}

test("the figures and the marks are the core's on random scenarios, before and after edits", async ({ page }) => {
  await open(page);
  for (let number = 0; number < 2 * METHODS.length; number++) {
    const scenario = randomScenario(number);
    await page.goto(`./${link(scenario, { step: number })}`);
    let before = await expectTheCoresRun(page, scenario);
    await expect(page.locator(".was")).toHaveCount(0);
    for (const edit of [
      () => press(page, `Server has ${scenario.client[0] ?? "i0"}`),
      () => field(page, "Score of i1").fill("9"),
      () => press(page, "More databases"),
    ]) {
      const address = page.url();
      await edit();
      await expect(page).not.toHaveURL(address);
      const after = await expectTheCoresRun(page, scenarioIn(page.url()));
      const said = after.download === before.download ? [] : [`was ${before.download}`];
      await expect(page.locator(".stat:has([data-testid=download]) .was")).toHaveText(said);
      before = after;
    }
  }
});

test("the first screen has a story and the outcome, and says what an edit changed", async ({ page }) => {
  await open(page);
  await expectValues(page, { "whole-solution": "C, G", "whole-download": 5, download: 0, method: "sequential" });
  await expect(page.getByTestId("given-away")).toHaveText("That would give away that the server has Dune.");
  await expect(page.getByTestId("story")).toContainText("Two friends");
  const heard = await page.getByTestId("changes").elementHandle();
  await press(page, "Server has Amélie");
  await expect(page.locator(".was")).toHaveText(["was Casablanca, Gravity", "was 5"]);
  expect(await heard.evaluate((region) => `${region.ariaLive}: ${region.textContent}`)).toBe(
    "polite: The result: Amélie, Casablanca, Gravity (was Casablanca, Gravity). The download: 2 numbers (was 5).",
  );
  await press(page, "Undo");
  await press(page, "Skip to end");
  await expect(page.locator(".was")).toHaveCount(0);
  await expect(page.getByTestId("narration")).toContainText(
    "It asked 3 questions, downloaded 5 numbers and never asked about Dune.",
  );

  await page.getByTestId("story").getByRole("link").click();
  await expect(page).toHaveURL(/#\/walkthrough/);
  await open(page, link(preset("charging", { method: "sweep" })));
  await expect(page.getByTestId("story")).toContainText(/cars.*price/);
  await expect(page.getByTestId("story").getByRole("link")).toHaveCount(0);
  await expect(page.locator(".tally .amount")).toHaveText("8 bits");
  await expectValues(page, { method: "sweep" });
});

test("a mark leads to its step, by pointer or keyboard, and shows whether it has arrived", async ({ page }) => {
  await open(page);
  const marks = page.getByTestId("map-answer");
  expect(await marks.evaluateAll((all) => all.map((mark) => mark.title))).toEqual([
    "Database 1: noise for Count group 1",
    "Database 2: Count group 1",
    "Database 3: Amélie?",
    "Database 1: noise for Casablanca?",
    "Database 2: Casablanca?",
  ]);
  await marks.nth(2).click();
  await expectValues(page, { step: "12/21", download: 3 });
  const looks = await page
    .locator(".map-row .disc")
    .evaluateAll((discs) =>
      discs.map((disc) => `${getComputedStyle(disc).borderStyle} ${getComputedStyle(disc).outlineStyle}`),
    );
  expect(looks).toEqual(["solid none", "solid solid", "dashed none"]);
  await page.keyboard.press("ArrowDown");
  await expectValues(page, { step: "18/21", download: 5 });
  await press(page, "Back to start");
  await page.getByRole("listbox").press("Enter");
  await expectValues(page, { step: "6/21", download: 2 });

  await open(page, link(generated(64, { databases: 16, method: "naive" }), { step: END }));
  await expect(marks.last()).toBeInViewport();
  await marks.first().click();
  await expectValues(page, { download: 2 });
  await expect(button(page, "Next step")).toBeInViewport({ ratio: 1 });
});

test("a party, or a class, sees the outcome only once it is known", async ({ page }) => {
  const unknown = { "whole-solution": "?", "whole-rank": "?", "whole-alpha-r": "?", "whole-download": "?" };
  const marks = page.getByTestId("map-answer");
  await open(page, link(preset("movie"), { step: 7, view: "client" }));
  await expectValues(page, { ...unknown, rank: 1, download: 2 });
  await expect(marks).toHaveCount(2);
  await press(page, "Client has Casablanca");
  await expect(page.locator(".was, .changes:not(:empty)")).toHaveCount(0);
  await press(page, "Undo");

  await field(page, "Viewpoint").selectOption("everyone");
  await press(page, "Present");
  await expectValues(page, unknown);
  await expect(marks).toHaveCount(2);
  await expect(page.locator(".run-figures")).not.toContainText(/Gravity|Dune/);
  await press(page, "Skip to end");
  await expectValues(page, { "whole-solution": "C, G", "whole-download": 5 });

  await field(page, "Viewpoint").selectOption("db2");
  await expect(marks).toHaveCount(2);
  await expect(page.locator(".run-map")).not.toContainText(/group|Casablanca/);
  await expect(page.locator("[data-testid=whole-rank], [data-testid=whole-download], .tally")).toHaveCount(0);
  const strays = await page
    .locator(".stats *")
    .evaluateAll((parts) => parts.filter((part) => getComputedStyle(part, "::before").content !== "none").length);
  expect(strays).toBe(0);
});
