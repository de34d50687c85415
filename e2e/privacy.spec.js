import { expect, expectValues, field, generated, link, open, preset, press, test } from "./fixtures.js";

const movie = (changes) => preset("movie", { title: "Two servers", ...changes });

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
