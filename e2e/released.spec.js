// What people stored with an earlier release. The samples were made by that release's own code.
import { readFileSync } from "node:fs";
import { expect, expectValues, field, inProject, open, press, scenarioIn, test } from "./fixtures.js";

const samples = JSON.parse(readFileSync(inProject("e2e/samples/87561c4.json"), "utf8"));

const WORDS = {
  Send: /gets (the noise alone|a query)|a query arrives/,
  Compute: /adds up|added up/,
  Answer: /travels? back|sends back/,
  Subtract: /subtracts the answers/,
  Announce: /tells the server/,
};

test("released links open at the same moment of the same run", async ({ page }) => {
  expect(samples.links).toHaveLength(10);
  for (const { link, moment, step, databases } of samples.links) {
    await open(page, link);
    await expectValues(page, { step });
    await expect(page.getByTestId("narration")).toContainText(WORDS[moment]);
    for (const [database, { query, answer }] of Object.entries(databases)) {
      await expect(page.locator(`#database-${database} .cell`)).toHaveText(query.map(String));
      await expect(page.locator(`#database-${database} .reply`)).toHaveText(String(answer ?? ""));
    }
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("released saved work opens whole, and outlasts new work", async ({ page }) => {
  const stored = samples["hushpick.work.v1"];
  await open(page);
  await page.evaluate((stored) => localStorage.setItem("hushpick.work.v1", JSON.stringify(stored)), stored);
  await open(page);
  await expect.poll(() => scenarioIn(page.url())).toEqual(JSON.parse(stored[0]));
  await field(page, "Example").selectOption({ label: "Movie night (yours)" });
  await expect.poll(() => scenarioIn(page.url())).toEqual(JSON.parse(stored[1]));
  await field(page, "Example").selectOption({ label: "Sets that do not meet" });
  await press(page, "More databases");
  const kept = () => page.evaluate(() => JSON.parse(localStorage.getItem("hushpick.work.v1")).slice(1).sort());
  await expect.poll(kept).toEqual(stored.toSorted());
});
