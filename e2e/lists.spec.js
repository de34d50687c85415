import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { resolve } from "node:path";
import { violations } from "./axe.js";
import { BUILT_SITE } from "../scripts/lib/site-server.js";
import { button, expect, field, link, open, preset, press, scenarioIn, test } from "./fixtures.js";
import { acceptAndFinish, pick, sample } from "./importing.js";

const CASES = JSON.parse(readFileSync(sample("cases.json"), "utf8"));

// What a person does in the page for each of the command's flags. It takes the flag's value, if any.
const FLAGS = {
  "--skip-unknown": (page) => press(page, "Skip unknown names"),
  "--mismatches": (page, values) => press(page, { skip: "Skip these rows", keep: "Keep these rows" }[values.shift()]),
  "--score-by-order": (page) => press(page, "Score by order"),
  "--score-column": (page, values) => field(page, "Score column").selectOption({ label: values.shift() }),
  "--client-column": (page, values) => field(page, "Client column").selectOption(values.shift()),
  "--server-column": (page, values) => field(page, "Server column").selectOption(values.shift()),
  "--goal": (page, values) => field(page, "Best is").selectOption(values.shift()),
  "--sheet": (page, values) => field(page, "Sheet").selectOption(values.shift()),
  "--decimal": (page, values) => page.getByRole("button", { name: `Decimal ${values.shift()}` }).click(),
};

async function drop(target, name) {
  const dataTransfer = await target.evaluateHandle(
    (_, [name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...readFileSync(sample(name))]],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

async function finish(page, solution, shown = solution) {
  await acceptAndFinish(page, solution);
  await expect(page.locator(".winners")).toHaveText(shown);
}

for (const { name, files, flags = [], says, solution, shown } of CASES) {
  test(name, async ({ page }) => {
    await open(page);
    await pick(page, ...files.filter(Boolean).map(sample));
    for (const left = [...flags]; left.length > 0;) await FLAGS[left.shift()](page, left);
    for (const words of says) await expect(page.getByRole("dialog")).toContainText(words, { ignoreCase: true });
    if (solution) await finish(page, solution, shown);
    else await expect(button(page, "Use this data")).toHaveCount(0);
  });
}

test("files can be dropped one by one, the catalogue last", async ({ page }) => {
  await open(page);
  await drop(page.locator("main"), "ana.csv");
  await expect(page.getByRole("alert")).toContainText("no column is clearly the score");
  for (const name of ["ben.csv", "best-films.csv"]) {
    await drop(page.getByRole("dialog"), name);
    await expect(page.getByRole("dialog")).toContainText(name);
  }
  await expect(page.getByRole("group", { name: "Server's list" })).toContainText(/ben.csv.*Matched 3 of 5 rows/);
  await drop(page.getByRole("dialog"), "typed.txt");
  await expect(page.getByRole("alert")).toContainText("room for three files");
  expect(await violations(page)).toEqual([]);
  await finish(page, "True Grit (1969)");
});

test("a doubtful score is asked about before it is used", async ({ page }) => {
  await open(page);
  await pick(page, sample("prices.tsv"));
  await expect(page.getByRole("alert")).toContainText("may be 2.4 or 2400");
  await expect(button(page, "Use this data")).toHaveCount(0);
  await press(page, "Decimal point: 1.5");
  await finish(page, "room");
});

test("a guess that could change the winner is asked about", async ({ page }) => {
  await open(page);
  await pick(page, sample("unread.csv"), sample("unread.csv"));
  await expect(page.getByRole("alert")).toContainText("1 unrated row cannot win");
  await expect(button(page, "Use this data")).toHaveCount(0);
  await expect(button(page, "Keep these scores")).toBeVisible();
  await press(page, "Score by order");
  await finish(page, "Villette");

  const understood = page.getByRole("dialog").getByRole("status");
  await pick(page, sample("dinner.csv"));
  await expect(page.getByRole("alert")).toContainText('"Ana" and "Ben"');
  await press(page, "These are not lists");
  await expect(understood).toContainText("the client has 0 items");
  await press(page, "Cancel");
  await pick(page, sample("dinner.csv"));
  await press(page, "These are the lists");
  await expect(understood).toContainText("the client has 2 items and the server 3");
  await press(page, "Use this data");
  const closingMarks = (titles) => titles.map((title) => getComputedStyle(title, "::after").content);
  await expect.poll(() => page.locator(".winners .title").evaluateAll(closingMarks)).toEqual(['"”"', "none"]);
});

test("a table alone opens with empty lists, under the settings in use", async ({ page }) => {
  await open(page, link({ ...preset("movie"), databases: 5, method: "packed", goal: "min", assume_overlap: true }));
  await pick(page, sample("few-films.csv"));
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("overlap is no longer assumed");
  await press(page, "Use this data");
  await expect
    .poll(() => scenarioIn(page.url()))
    .toMatchObject({ title: "few-films.csv", client: [], server: [], databases: 5, method: "packed", goal: "min" });

  // A ranking's "lowest is best" is not carried to other scores unasked.
  await pick(page, sample("chart.csv"));
  await field(page, "Score column").selectOption({ label: "Rank" });
  await press(page, "Use this data");
  await pick(page, sample("few-films.csv"));
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Which is best?");
  await expect(button(page, "Use this data")).toHaveCount(0);
  await press(page, "Highest is best");
  await press(page, "Use this data");
  await expect.poll(() => scenarioIn(page.url())).toMatchObject({ title: "few-films.csv" });
  expect(scenarioIn(page.url()).goal).not.toBe("min");
});

test("the code for workbooks is fetched only for one, and is built into the single file", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => /hushpick-workbooks.*wasm/.test(request.url()) && fetched.push(request.url()));
  await open(page);
  await pick(page, sample("few-films.csv"));
  await press(page, "Use this data");
  expect(fetched).toHaveLength(0);
  await pick(page, sample("evening.xls"));
  await finish(page, "1917");
  await page.goto(pathToFileURL(resolve(BUILT_SITE, "hushpick.html")).href);
  await pick(page, sample("evening.ods"));
  await finish(page, "1917");
  expect(fetched).toHaveLength(1);
});

test("without the code that detects encodings, a Western file still opens", async ({ page }) => {
  await page.route(/hushpick-workbooks/, (route) => route.abort());
  await open(page);
  await pick(page, sample("records.csv"));
  await expect(page.getByRole("dialog")).toContainText(/Windows-1252.*Sœurs et frères.*3 items/);
});

test("at 400% zoom an error covers no menu", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  await open(page);
  await drop(page.locator("main"), "meeting.csv");
  await expect(page.getByRole("alert")).toContainText("no column is clearly the score");
  for (const menu of await page.getByRole("dialog").getByRole("combobox").all()) {
    await menu.focus();
    const isOnTop = await menu.evaluate((menu) => {
      const { x, y, width, height } = menu.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === menu;
    });
    expect(isOnTop).toBe(true);
  }
});
