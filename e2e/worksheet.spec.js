import { TITLES, expect, filmClub, generated, link, open, preset, press, test } from "./fixtures.js";
import { WINNERS, expectWholeTitles } from "./whole-titles.js";

const METHODS = ["sequential", "naive", "threshold", "packed", "sweep", "sealed"];
// Less its margins, A4 is this wide.
const PAPER = { width: 688, height: 1000 };

async function openWorksheet(page, scenario) {
  await open(page, link(scenario));
  await press(page, "Files");
  await press(page, "Worksheet");
}

async function sheets(page, scenario) {
  await openWorksheet(page, scenario);
  await expect(page.getByRole("article")).toHaveCount(2);
  return page.getByRole("article").all();
}

const pagesOf = async (page, format) =>
  (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;

const cellsOf = (rows) =>
  rows.evaluateAll((all) => all.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent)));

const xor = (bits) => bits.reduce((sum, bit) => sum ^ bit);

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
    const titles = await questions.locator("tbody th").allTextContents();
    // Only a sealed run has its rows in order of score.
    expect(method === "sealed" ? titles.toSorted() : titles).toEqual(method === "sealed" ? TITLES.toSorted() : TITLES);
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
  for (const [, client, server, ...cells] of swept) {
    const [bits, wants, has] = [cells.map(Number), client ? 1 : 0, server ? 1 : 0];
    const [queries, masks, answers] = [1, 4, 7].map((first) => bits.slice(first, first + 3));
    expect([bits[0], xor(queries), bits[10], xor(answers)]).toEqual([wants, wants, wants & has, wants & has]);
    expect(answers).toEqual(queries.map((bit, database) => (bit & has) ^ masks[database]));
  }
});

test("the key to a sealed run follows from the sheet's own rules", async ({ page }) => {
  const [, key] = await sheets(page, preset("movie", { method: "sealed", seed: 5 }));
  await expect(key).toContainText("1 round and 16 bits");
  const rows = (await cellsOf(key.locator("tbody tr"))).map(([score, client, server, ...cells]) => {
    const [question, ...bits] = cells.map(Number);
    const [queries, kept, sealed, masks, answers] = [0, 2, 5, 7, 9].map((first) => bits.slice(first, first + 2));
    const [wants, has] = [client ? 1 : 0, server ? 1 : 0];
    return { score: +score, wants, has, question, queries, kept, coin: bits[4], sealed, masks, answers, sum: bits[11] };
  });
  expect(rows.map((row) => row.score)).toEqual([5, 5, 5, 4, 4, 4, 3, 2]);
  rows.forEach((row, place) => {
    const flips = (database) =>
      rows.map((above, from) => (above.score > row.score ? above.kept[database] & rows[place - from - 1].coin : 0));
    expect([row.question, xor(row.queries), row.sum]).toEqual([row.wants, row.wants, xor(row.answers)]);
    expect(row.kept).toEqual(row.queries.map((bit) => bit & row.has));
    expect(row.sealed).toEqual(row.kept.map((bit, database) => bit ^ xor(flips(database))));
    expect(row.answers).toEqual(row.sealed.map((bit, database) => bit ^ row.masks[database]));
  });
  expect(rows.slice(0, 6).map((row) => row.sum)).toEqual([0, 0, 0, 0, 1, 1]);
});

test("a sheet holds the question that finds the match, and its version pairs it with its key", async ({ page }) => {
  const items = [..."ABCDEFGH"].map((name, place) => ({ name, score: Math.max(9 - place, 4) }));
  const late = { items, client: [..."ABCDEFGH"], server: ["G"], seed: 1 };
  const versions = new Set();
  for (const [scenario, questions] of [
    [late, [1, 6, 8]],
    [{ ...late, seed: 2 }, [1, 6, 8]],
    [{ ...late, method: "naive" }, [1, 2, 7]],
  ]) {
    const [sheet, key] = await sheets(page, scenario);
    await expect(sheet.locator("th[scope=colgroup]")).toHaveText(questions.map((number) => `Question ${number}`));
    await expect(key.locator("tfoot tr:last-child .box").last()).toHaveText("1");
    const version = await sheet.getByTestId("version").textContent();
    await expect(key.getByTestId("version")).toHaveText(version);
    versions.add(version);
  }
  expect(versions.size).toBe(3);
});

test("a run with nothing to work out gets the reason in place of a sheet", async ({ page }) => {
  for (const [changes, reason] of [
    [{ client: [], server: [] }, "no film is ticked for the client"],
    [{ server: [], method: "sweep" }, "no film is ticked for the server"],
    [{ client: ["C"], assume_overlap: true }, "knows the result without asking"],
  ]) {
    await openWorksheet(page, preset("movie", changes));
    await expect(page.getByRole("alert")).toContainText(reason);
    await expect(page.getByRole("article").or(page.getByRole("button", { name: "Print" }))).toHaveCount(0);
  }
});

for (const [name, scenario] of Object.entries({
  "ten-digit numbers": filmClub({ field: 2147483647 }),
  "a sweep over 64 databases": filmClub({ method: "sweep", databases: 64 }),
  "64 items": generated(64),
})) {
  test(`nothing runs off the paper with ${name}`, async ({ page }) => {
    await sheets(page, scenario);
    await expectToFitPaper(page);
  });
}
