import {
  choose,
  expect,
  expectValues,
  field,
  filmClub,
  generated,
  link,
  open,
  preset,
  press,
  test,
} from "./fixtures.js";
import { WINNERS, expectWholeTitles } from "./whole-titles.js";

const show = (page, scenario) => open(page, link(scenario, { page: "privacy" }));
const movie = (changes) => preset("movie", { databases: 2, ...changes });
const WHOLE_LIST = "Brazil, Casablanca, Dune, Gravity and Heat";
const PRICE = /cheating client can read the server's whole list.*download grows.*many rounds/;

async function expectExposed(page, secrets) {
  for (const [name, secret] of Object.entries(secrets)) {
    await press(page, name);
    await expect(page.getByTestId("exposed")).toContainText(secret);
  }
}

async function shares(page) {
  const card = page.getByTestId("histogram");
  await press(card, "Table");
  return (await card.getByRole("cell").allTextContents()).map(Number);
}

async function expectVerdicts(page, ...words) {
  const card = page.getByTestId("audit");
  await press(card, "Run the check");
  await expect(card.locator(".word")).toHaveText(
    words.map((word) => new RegExp(`${word}$`)),
    { timeout: 60_000 },
  );
}

test("leads in plain words, and keeps bits and priors for those who ask", async ({ page }) => {
  await show(page, movie());
  await expect(page.getByTestId("winners")).toHaveText("The result: Casablanca and Gravity.");
  await expect(page.getByTestId("traffic-bits")).toBeAttached();
  expect(await page.locator(".cards").innerText()).not.toMatch(/nominal|prior|\d\.\d{4}/);
  await expect(page.locator(".lead .letter")).toHaveCount(0);
  await page.getByTestId("learned").getByText("The leak in bits").click();
  await expect(page.getByTestId("nominal-leak")).toBeVisible();
});

test("strikes out the server's lists probe by probe", async ({ page }) => {
  await show(page, movie());
  const card = page.getByTestId("learned");
  const struck = card.getByRole("columnheader", { name: /ruled out/ });
  await expect(card).toContainText(/10 of 56\. Asking about every film .* would leave 6/);
  await expect(struck).toHaveCount(46);
  await expect(card.locator(".mark")).toHaveText([..."✗?✓???✓?"]);
  await expectValues(page, { leak: "2.4854", "mean-leak": "2.8126", "nominal-leak": "2.8126" });
  await field(card, "Probes so far").fill("0");
  await expect(struck).toHaveCount(0);
  await choose(page, "Method", "naive");
  await expectValues(page, { "mean-leak": "3.6995", "nominal-leak": "2.8126" });
  await expect(card.locator(".by-size")).toHaveCount(0);
  for (const film of ["Brazil", "Heat"]) await press(page, `Server has ${film}`);
  await field(card, "Probes so far").press("End");
  await expect(card).toContainText(/1 of 56.*No answer settled Brazil, E\.T\., Fargo and Heat\. The public size did/);
});

for (const [name, changes, bins, margin] of [
  ["for both client lists", {}, 5, 0.05],
  ["where its ranges differ in size", { field: 17, databases: 3 }, 16, 0.02],
  ["under sweep", { method: "sweep" }, 2, 0.05],
]) {
  test(`a database's histogram is flat ${name}`, async ({ page }) => {
    await show(page, movie(changes));
    const all = await shares(page);
    expect(all).toHaveLength(2 * bins);
    for (const share of all) expect(Math.abs(share - 1 / bins)).toBeLessThan(margin);
  });
}

test("each broken assumption gives up a secret", async ({ page }) => {
  await show(page, movie({ field: 101 }));
  await expect(page.getByTestId("broken").locator(".wall.fallen")).toHaveCount(1);
  await expectExposed(page, {
    "Two databases collude": "the client has Amélie, Casablanca and Gravity",
    "The client reuses its noise": "the client has Amélie, Casablanca and Gravity",
    "No mask": `The server has ${WHOLE_LIST}`,
    "A reused mask": `The server has ${WHOLE_LIST}`,
  });
  await expect(page.getByTestId("broken").locator(".wall.fallen")).toHaveCount(0);
  await expect(page.getByTestId("haul")).toContainText(`the server has ${WHOLE_LIST}`);
  await press(page, "Aim at Brazil");
  await expect(page.getByTestId("haul")).toContainText("the server has Casablanca, Dune, Gravity and Heat");
});

test("the number of queries leaks until padding removes it", async ({ page }) => {
  await show(page, movie());
  await expectValues(page, { "traffic-bits": "1.5748", "traffic-bits-after": "1.0469", "padding-price": "6 → 8" });
  await expect(page.getByTestId("traffic")).toContainText("give away the whole list");
  await page.getByLabel("Pad with empty questions").check();
  await expectValues(page, { "traffic-bits": "0.0000", "traffic-bits-after": "0.0000" });
});

test("the audit fails unpadded, passes padded, and fails with no mask", async ({ page }) => {
  await show(page, movie());
  const card = page.getByTestId("audit");
  await expectVerdicts(page, "Holds", "Holds", "Fails", "Fails");
  await page.getByTestId("client-private").getByText("Counterexample").click();
  await expect(page.getByTestId("client-private").getByText(/Let the server have/)).toBeVisible();
  await card.getByLabel("Padded").check();
  await expectVerdicts(page, "Holds", "Holds", "Holds");
  await field(card, "Break").selectOption({ label: "no mask" });
  await expectVerdicts(page, "Holds", "Fails", "Holds");
});

test("a long audit shows progress and can be cancelled", async ({ page }) => {
  await show(page, movie());
  const card = page.getByTestId("audit");
  await field(card, "Field size").selectOption({ label: "q = 5" });
  await press(card, "Run the check");
  await expect(card.getByRole("progressbar")).toHaveAttribute("value", /^0\./);
  await press(card, "Cancel");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(card.locator(".word")).toHaveCount(0);
});

test("whatever enumerates says when the scenario is past its limit", async ({ page }) => {
  await show(page, generated(64));
  await press(page, "No mask");
  await field(page, "Instance").selectOption({ label: "this scenario" });
  for (const id of ["learned", "broken", "traffic", "audit"])
    await expect(page.getByTestId(id)).toContainText(/past (that limit|it)/);
});

test.describe("under sweep", () => {
  test.beforeEach(({ page }) => show(page, movie({ method: "sweep", databases: 3 })));

  test("the client learns only the result, and the rounds add nothing to it", async ({ page }) => {
    await expect(page.getByTestId("summary")).toContainText(/our extension/);
    await expect(page.getByTestId("summary")).toContainText(PRICE);
    await expect(page.getByTestId("learned")).toContainText(/After 2 rounds.*10 of 56/);
    await expectValues(page, { "mean-leak": "2.8126", "nominal-leak": "2.8126", "traffic-bits-after": "0.0000" });
    await expect(page.getByTestId("padding-price")).toHaveCount(0);
  });

  test("a cheating client reads the list, and collusion takes every database", async ({ page }) => {
    await expect(page.getByTestId("haul")).toContainText(new RegExp(`read 8 of the 8 films.*has ${WHOLE_LIST}`));
    await expectExposed(page, {
      "All databases but one collude": "Nothing is exposed",
      "All databases collude": "the client has Amélie, Casablanca and Gravity",
      "The client reuses its noise": "exactly one of Brazil and Amélie",
      "No mask": /beyond what the client should learn, the server (has (Brazil|Heat)|lacks E\.T\.)/,
      "A reused mask": /beyond what the client should learn, the server (has (Brazil|Heat)|lacks E\.T\.)/,
    });
  });

  test("the audit passes unpadded, survives all databases but one, and fails its controls", async ({ page }) => {
    test.slow();
    const card = page.getByTestId("audit");
    await expect(card).toContainText(PRICE);
    for (const [label, ...words] of [
      ["nothing", "Holds", "Holds", "Holds"],
      ["all databases but one collude", "Holds", "Holds", "Holds"],
      ["all databases collude", "Holds", "Holds", "Fails"],
      ["no mask", "Holds", "Fails", "Holds"],
    ]) {
      await field(card, "Break").selectOption({ label });
      await expectVerdicts(page, ...words, "by design", "by design");
    }
  });
});

test("under sealed any queries get one result, and the audit fails only its controls", async ({ page }) => {
  await show(page, movie({ method: "sealed" }));
  const [card, haul, audit] = ["cheating", "haul", "audit"].map((id) => page.getByTestId(id));
  // After the score, the claim and the XOR come what is read under sealed, and under sweep.
  const read = (column) => card.locator(`tbody td:nth-of-type(${column})`);
  await expect(page.getByTestId("summary")).toContainText(/learns nothing.*one result.*our extension/);
  await expectValues(page, { "mean-leak": "2.8126", "traffic-bits": "0.0000" });
  await expect(haul).toContainText(/one result: Brazil and Heat.*5 rows.*real list would get Casablanca and Gravity/);
  await expect(card.locator(".static")).toHaveCount(5);
  await expect(read(4)).toHaveText([..."✓✗✓?????"]);
  await expect(read(5)).toHaveText([..."✓✗✓✗✓✓✓✗"]);
  await press(card, "Query to database 1, at Brazil");
  await press(card, "Query to database 2, at Heat");
  await expect(haul).toContainText("one result: Casablanca and Gravity");
  await field(card, "One score only").selectOption({ label: "3" });
  await expect(haul).toContainText("one result: Dune");
  await press(card, "Your real list");
  await expect(haul).toContainText("the honest run");
  await expectExposed(page, {
    "All databases but one collude": "Nothing is exposed",
    "All databases collude": "the client has Amélie, Casablanca, Dune and Gravity",
    "No seal": "the server has Dune",
    "No mask": /the server (has (Brazil|Heat)|lacks E\.T\.)/,
  });
  await expectVerdicts(page, "Holds", "Holds", "Holds", "Holds");
  for (const label of ["no seal", "no mask"]) {
    await field(audit, "Break").selectOption({ label });
    await expectVerdicts(page, "Holds", "Fails", "Holds", "Fails");
    await page.getByTestId("cheat-proof").getByText("Counterexample").click();
    await expect(page.getByText(/Let the client send queries that add up to/)).toBeVisible();
  }
});

for (const [method, width] of [
  ["sequential", 1366],
  ["sequential", 360],
  ["sweep", 1366],
  ["sealed", 1366],
  ["sweep", 360],
]) {
  test(`twenty long titles stay whole under ${method} at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await show(page, filmClub({ method }));
    await expect(page.getByTestId("winners").locator("bdi")).toHaveText(WINNERS);
    for (const tab of await field(page, "Assumption to break").getByRole("button").all()) {
      await tab.click();
      await expectWholeTitles(page, page.locator(".cards"));
    }
  });
}

test("an empty list or catalogue is an ordinary case", async ({ page }) => {
  for (const method of ["sequential", "sweep", "sealed"]) {
    for (const emptied of [{ client: [] }, { server: [] }, { items: [], client: [], server: [] }]) {
      await show(page, movie({ method, ...emptied }));
      for (const tab of await field(page, "Assumption to break").getByRole("button").all()) await tab.click();
      await expect(page.getByTestId("winners")).toContainText(/no \w+ is on both lists/);
      await expect(page.getByRole("progressbar")).toHaveCount(0);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  }
});

test("rings, dots and strikes survive forced colours", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await show(page, movie());
  for (const [selector, part] of [[".ring"], [".possible .dot"], ["td.ruled-out", "::after"]]) {
    const look = await page
      .locator(selector)
      .first()
      .evaluate((mark, pseudo) => {
        const { borderLeftWidth, borderLeftColor } = getComputedStyle(mark, pseudo);
        return {
          width: parseFloat(borderLeftWidth),
          shows: borderLeftColor !== getComputedStyle(document.body).backgroundColor,
        };
      }, part);
    expect(look.width > 0 && look.shows, selector).toBe(true);
  }
});
