import { TITLES, expect, filmClub, generated, link, open, preset, press, test } from "./fixtures.js";
import { WINNERS, expectWholeTitles } from "./whole-titles.js";

const METHODS = ["sequential", "naive", "threshold", "packed", "sweep"];
// Less its margins, A4 is this wide.
const PAPER = { width: 688, height: 1000 };

async function sheets(page, scenario) {
  await open(page, link(scenario));
  await press(page, "Files");
  await press(page, "Worksheet");
  await expect(page.getByRole("article")).toHaveCount(2);
  return page.getByRole("article").all();
}

const pagesOf = async (page, format) =>
  (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;

const cellsOf = (rows) =>
  rows.evaluateAll((all) => all.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent)));

async function expectToFitPaper(page) {
  await page.setViewportSize(PAPER);
  await page.emulateMedia({ media: "print" });
  await expectWholeTitles(page, page.getByRole("main"));
}

for (const method of METHODS) {
  test(`${method}: the movie example prints as a sheet and a key`, async ({ page }) => {
    const [questions, key] = await sheets(page, preset("movie", { method, threshold: 2 }));
    const winners = method === "threshold" ? "Casablanca, Dune and Gravity" : "Casablanca and Gravity";
    await expect(key).toContainText(`what is the result? ${winners}`);
    await expect(questions.locator(".box")).toHaveCount(await key.locator(".box:not(:empty)").count());
    await expect(questions.locator(".box:not(:empty), .blank:not(:empty), .key")).toHaveCount(0);
    expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([2, 2]);
  });

  test(`${method}: twenty long titles print whole, and the key names every winner`, async ({ page }) => {
    const [questions, key] = await sheets(page, filmClub({ method, threshold: 2 }));
    await expect(questions.locator("tbody th")).toHaveText(TITLES);
    const result = key.getByRole("listitem").filter({ hasText: "what is the result?" });
    await expect(result.locator("bdi")).toContainText(WINNERS);
    expect(await pagesOf(page, "A4")).toBe(2);
    await expectToFitPaper(page);
  });
}

test("the key to a probe follows from what the sheet gives", async ({ page }) => {
  const [, key] = await sheets(page, preset("movie"));
  const [rows, foot] = [await cellsOf(key.locator("tbody tr")), await cellsOf(key.locator("tfoot tr"))];
  for (const noise of [3, 6, 9]) {
    const [question, query] = [noise + 1, noise + 2];
    const sum = (column) => rows.filter((row) => row[2]).reduce((total, row) => total + Number(row[column]), 0);
    for (const row of rows) expect(Number(row[query])).toBe((Number(row[noise]) + Number(row[question])) % 5);
    for (const column of [noise, query]) {
      expect([foot[0][column], foot[2][column]].map(Number)).toEqual([
        sum(column),
        (sum(column) + Number(foot[1][column])) % 5,
      ]);
    }
    expect(Number(foot[3][question])).toBe(sum(question));
  }
});

test("the key to a sweep follows from what the sheet gives", async ({ page }) => {
  const [questions, key] = await sheets(page, preset("movie", { method: "sweep" }));
  await expect(questions).toContainText(/extension.*cheating client.*download grows.*many rounds/);
  await expect(key).toContainText("2 rounds and 18 bits");
  const swept = (await cellsOf(key.locator("tbody tr"))).filter((row) => row[3]);
  expect(swept).toHaveLength(6);
  const xor = (bits) => bits.reduce((sum, bit) => sum ^ bit);
  for (const [, client, server, ...cells] of swept) {
    const [bits, wants, has] = [cells.map(Number), client ? 1 : 0, server ? 1 : 0];
    const [queries, masks, answers] = [1, 4, 7].map((first) => bits.slice(first, first + 3));
    expect([bits[0], xor(queries), bits[10], xor(answers)]).toEqual([wants, wants, wants & has, wants & has]);
    expect(answers).toEqual(queries.map((bit, database) => (bit & has) ^ masks[database]));
  }
});

for (const [name, scenario] of Object.entries({
  "ten-digit numbers": filmClub({ field: 2147483647 }),
  "a sweep over 64 databases": filmClub({ method: "sweep", databases: 64 }),
  "64 items": generated(64),
  "an empty list": preset("movie", { client: [] }),
})) {
  test(`nothing runs off the paper with ${name}`, async ({ page }) => {
    await sheets(page, scenario);
    await expectToFitPaper(page);
  });
}
