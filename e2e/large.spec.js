import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  choose,
  expect,
  expectValues,
  field,
  generated,
  link,
  native,
  open,
  press,
  settings,
  test,
  upload,
} from "./fixtures.js";
import { pick } from "./importing.js";

test("past 64 items the run is summarised, searchable and open to inspection", async ({ page }) => {
  const scenario = generated(500, { databases: 3 });
  const { solution, rank, download, transcript } = native(scenario, "--transcript");
  await open(page, link(scenario));
  await expectValues(page, {
    solution: solution.join(", "),
    rank,
    download,
    upload: (download * 500).toLocaleString("en"),
  });
  await expect(page.getByRole("group", { name: "Rounds" }).getByRole("row")).toHaveCount(3);
  await page.getByRole("searchbox").fill("I403");
  await expect(page.getByTestId("items").getByRole("row")).toHaveText([/Item/, /i403 ?4 ?yes ?yes ?yes/]);
  await press(page, "Move window to i403");
  await field(page, "Query").fill("7");
  await expect(page.getByRole("row", { name: /^query/ }).getByRole("cell")).toHaveText(
    transcript[6].query.slice(400, 412).map(String),
  );
});

test("a million items: the upload comes first, and the run can be cancelled", async ({ page }, info) => {
  const rows = Array.from(
    { length: 1_000_000 },
    (_, row) => `item ${row},${row % 7},${+(row % 25 === 0)},${+(row % 300_001 === 0)}`,
  );
  // By path: handing a buffer this large to the browser can outlast an action's time.
  writeFileSync(info.outputPath("million.csv"), `item,score,client,server\n${rows.join("\n")}`);
  await open(page);
  await pick(page, info.outputPath("million.csv"));
  await press(page, "Use this data");
  await choose(page, "Method", "naive");
  await expectValues(page, { "planned-upload": "60,000,000,000" });
  await press(page, "Start the run");
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /^0\./);
  await press(page, "Cancel");
  await expect.poll(() => page.workers().length).toBe(0);
  await settings(page);
  await field(page, "Method").selectOption("packed");
  await field(page, "Field size q").fill("2147483647");
  await press(page, "Settings");
  await press(page, "Start the run");
  await expectValues(page, { solution: "item 0", rank: 7 });
});

for (const method of ["sweep", "sealed"]) {
  test(`a large ${method} run shows the bits that the command sends`, async ({ page }) => {
    const scenario = generated(500, { databases: 3, method });
    const { solution, download, rounds, transcript } = native(scenario, "--transcript");
    await open(page, link(scenario));
    await expectValues(page, {
      solution: solution.join(", "),
      download,
      "round-count": rounds,
      "planned-queries": 3 * rounds,
    });
    const first = Number((await page.getByTestId("window").textContent()).match(/its bits (\d+)/)[1]) - 1;
    for (const row of ["query", "answer"]) {
      const cells = page.getByRole("row", { name: new RegExp(`^${row}`) }).getByRole("cell");
      await expect(cells).toHaveText(transcript[1][row].slice(first, first + 12).map(String));
    }
  });
}

test("a long table alone is ticked under Items", async ({ page }) => {
  await open(page);
  await pick(
    page,
    upload("all.csv", `title,score\n${Array.from({ length: 80 }, (_, row) => `Film ${row},${row}`).join("\n")}`),
  );
  await press(page, "Use this data");
  await page.getByRole("searchbox").fill("film 70");
  await field(page, "The client has Film 70").check();
  await field(page, "The server has Film 70").check();
  await expectValues(page, { solution: "Film 70" });
});

test("IMDb's ratings of over a million titles give a winner by title, and an excerpt to watch", async ({ page }) => {
  const id = (row) => `tt${String(row).padStart(7, "0")}`;
  const rows = Array.from({ length: 1_100_000 }, (_, row) => `${id(row)}\t${(row % 100) / 10}\t5`);
  const list = (name, rows) => upload(name, `Const,Title\n${rows.map((row) => `${id(row)},Film ${row}`).join("\n")}`);
  await open(page);
  await choose(page, "Method", "sweep");
  await pick(
    page,
    list("mine.csv", [99, 1_000_090, 50, 12]),
    upload("title.ratings.tsv.gz", gzipSync(`tconst\taverageRating\tnumVotes\n${rows.join("\n")}`)),
    list("yours.csv", [95, 1_000_090, 12]),
  );
  await page.getByRole("button", { name: "Use this data" }).click({ timeout: 90_000 });
  await expect(page.getByTestId("result")).toContainText("Film 1000090", { timeout: 60_000 });
  await press(page, "Watch an excerpt on the stage");
  await expect(page.locator("option:checked").first()).toHaveText(
    "Excerpt: 4 of 1,100,000 items in title.ratings.tsv.gz",
  );
  await press(page, "Skip to end");
  await expect(page.locator(".winners")).toHaveText("Film 1000090");
  await press(page, "Undo");
  await expectValues(page, { "item-count": "1,100,000" });
});
