import { END, atEveryStep, expect, expectValues, field, generated, link, open, preset, press, test } from "./fixtures.js";

// The whole page at every step, with the messages open. Only the answers' values may be blanked.
async function everyStepOf(page, scenario, view, blankAnswers) {
  await open(page, link(scenario, { view }));
  await page.locator(".disclosure").click();
  return atEveryStep(page, () =>
    page.locator("#app").evaluate((app, blank) => {
      const copy = app.cloneNode(true);
      if (blank) copy.querySelectorAll(".answer-value").forEach((answer) => answer.replaceChildren());
      return copy.innerHTML + [...app.querySelectorAll("input, select")].map((control) => control.value).join();
    }, blankAnswers),
  );
}

const movie = (changes) => preset("movie", { title: "Two servers", ...changes });
const OTHER_SERVER = { server: ["C", "E", "F", "G", "H"] };

test("the client's viewpoint is the same for two server sets with one result", async ({ page }) => {
  const [first, second] = [await everyStepOf(page, movie(), "client", true), await everyStepOf(page, movie(OTHER_SERVER), "client", true)];
  expect(first).toHaveLength(22);
  expect(second).toEqual(first);
});

test("that comparison can fail: the all-seeing view differs", async ({ page }) => {
  const [first, second] = [await everyStepOf(page, movie(), "everyone", true), await everyStepOf(page, movie(OTHER_SERVER), "everyone", true)];
  expect(second[0]).not.toEqual(first[0]);
  await expect(page.locator(".viewbar")).toContainText("all-seeing");
});

test("database 1 has the same viewpoint for two padded client sets with one result", async ({ page }) => {
  const first = await everyStepOf(page, movie({ padded: true }), "db1", false);
  expect(await everyStepOf(page, movie({ padded: true, client: ["C", "E", "F", "G"] }), "db1", false)).toEqual(first);
  await expect(page.locator(".client .cell, #database-2 .cell, .ringed, .classes")).toHaveCount(0);
  await expect(page.getByTestId("rank")).toHaveCount(0);
});

test("the viewpoint can be changed at any step", async ({ page }) => {
  await open(page, link(movie(), { step: END }));
  await field(page, "Viewpoint").selectOption("client");
  await expect(page.locator(".server .set")).toHaveCount(0);
  await field(page, "Viewpoint").selectOption("db3");
  await expectValues(page, { received: 1, solution: "C, G" });
});

test.describe("the Privacy page", () => {
  test.beforeEach(({ page }) => open(page, link(movie({ databases: 2 }), { page: "privacy" })));

  test("strikes out the server's sets probe by probe", async ({ page }) => {
    const card = page.getByTestId("learned");
    await expect(card).toContainText(/10 of 56\. A naive run would leave 6/);
    await expect(card.locator("del")).toHaveCount(46);
    await expect(card.locator(".cell")).toHaveText([..."✗?✓???✓?"]);
    await expectValues(page, { leak: "2.4854", "mean-leak": "2.8126", "nominal-leak": "2.8126" });
    await field(card, "Probes so far").fill("0");
    await expect(card.locator("del")).toHaveCount(0);
    await field(page, "Method").selectOption("naive");
    await expectValues(page, { "mean-leak": "3.6995", "nominal-leak": "2.8126" });
  });

  test("a database's histogram is flat for both client sets", async ({ page }) => {
    const card = page.getByTestId("histogram");
    await press(card, "Table");
    const shares = (await card.getByRole("cell").allTextContents()).map(Number);
    expect(shares).toHaveLength(10);
    for (const share of shares) expect(share).toBeCloseTo(0.2, 1);
  });

  test("the histogram stays flat where its ranges differ in size", async ({ page }) => {
    await open(page, link(movie({ field: 17 }), { page: "privacy" }));
    const card = page.getByTestId("histogram");
    await press(card, "Table");
    const shares = (await card.getByRole("cell").allTextContents()).map(Number);
    expect(shares).toHaveLength(32);
    for (const share of shares) expect(Math.abs(share - 1 / 16)).toBeLessThan(0.02);
  });

  test("each broken assumption gives up a secret", async ({ page }) => {
    await open(page, link(movie({ databases: 2, field: 101 }), { page: "privacy" }));
    const secrets = {
      "Two databases collude": "the client has A C G",
      "The client reuses h": "the client has A C G",
      "No mask": "The server has B C D G H",
      "A reused mask": "The server has B C D G H",
      "The client cheats": "the server has B C D G H",
    };
    for (const [name, secret] of Object.entries(secrets)) {
      await press(page, name);
      await expect(page.getByTestId("exposed")).toContainText(secret);
    }
    await press(page, "Aim at B");
    await expect(page.getByTestId("exposed")).toContainText("the server has C D G H");
  });

  test("the number of queries leaks until padding removes it", async ({ page }) => {
    await expectValues(page, { "traffic-bits": "1.5748", "traffic-bits-after": "1.0469", "padding-price": "6 → 8" });
    await page.getByLabel("Pad with empty probes").check();
    await expectValues(page, { "traffic-bits": "0.0000", "traffic-bits-after": "0.0000" });
  });

  test("the audit fails unpadded, passes padded, and fails with no mask", async ({ page }) => {
    const card = page.getByTestId("audit");
    const verdicts = async (...words) => {
      await press(card, "Run the check");
      await expect(card.locator(".word")).toContainText(words);
    };
    await verdicts("Holds", "Holds", "Fails");
    await expect(page.getByTestId("client-private")).toContainText("Counterexample");
    await card.getByLabel("Padded").check();
    await verdicts("Holds", "Holds", "Holds");
    await field(card, "Break").selectOption({ label: "no mask" });
    await verdicts("Holds", "Fails", "Holds");
  });

  test("a long audit shows progress and can be cancelled", async ({ page }) => {
    const card = page.getByTestId("audit");
    await field(card, "Field size").selectOption({ label: "q = 5" });
    await press(card, "Run the check");
    await expect(card.getByRole("progressbar")).toHaveAttribute("value", /^0\./);
    await press(card, "Cancel");
    await expect.poll(() => page.workers().length).toBe(0);
    await expect(card.locator(".word")).toHaveCount(0);
  });

  test("whatever enumerates says when the scenario is past its limit", async ({ page }) => {
    await open(page, link(generated(64), { page: "privacy" }));
    await press(page, "No mask");
    await field(page, "Instance").selectOption({ label: "the scenario above" });
    for (const id of ["learned", "broken", "traffic", "audit"]) await expect(page.getByTestId(id)).toContainText(/past (that limit|it)/);
  });
});
