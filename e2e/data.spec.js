import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { button, expect, expectValues, field, generated, inProject, open, press, test, upload } from "./fixtures.js";
import { acceptAndFinish, pick } from "./importing.js";

const MOVIE = readFileSync(inProject("scenarios/movie.csv"), "utf8");

test.beforeEach(({ page }) => open(page));

test("a table can be dropped or pasted", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.csv"));
      return transfer;
    },
    MOVIE.replace("G,", "Dropped,"),
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("dialog").getByRole("columnheader")).toHaveText(["item", "score", "client", "server"]);
  await acceptAndFinish(page, "C, Dropped");

  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    },
    MOVIE.replace("G,", "Pasted,").replaceAll(",", "\t"),
  );
  await acceptAndFinish(page, "C, Pasted");
});

// The browser decodes and composes these itself, so the native tests do not cover them.
const SAVED =
  "My films\r\n\r\n Server ;ITEM;Client;Score\r\nx;Amélie €;yes;4,5\r\nx;1917;TRUE;4,5\r\n;;;\r\nx;NA;1;4,25\r\n";
const ENCODED = {
  "UTF-8 with a mark, decomposed": Buffer.from(`\ufeff${SAVED.normalize("NFD")}`),
  "UTF-16": Buffer.from(`\ufeff${SAVED}`, "utf16le"),
  "UTF-16 big-endian": Buffer.from(`\ufeff${SAVED}`, "utf16le").swap16(),
  "Windows-1252": Buffer.from(`sep=;\r\n${SAVED}`.replace("€", "\x80"), "latin1"),
};
for (const [encoding, bytes] of Object.entries(ENCODED)) {
  test(`a spreadsheet's file in ${encoding} gives the clean result`, async ({ page }) => {
    await pick(page, upload("films.csv", bytes));
    await acceptAndFinish(page, "Amélie €, 1917");
  });
}

test("a catalogue and two lists, with a choice of column", async ({ page }) => {
  const ratings =
    "Const,Your Rating,Title,IMDb Rating,Year\ntt1,7,Alien,8.5,1979\ntt2,9,Up,8.3,2009\ntt3,8,Heat,8.3,1995\ntt4,,Unseen,,2030\n";
  await pick(page, upload("ratings.csv", ratings));
  await field(page, "Client's list: paste").fill("Alien\nUp\nHeat");
  await field(page, "Server's list: Pick a file").setInputFiles(
    upload("theirs.csv", "Date,Name\n2020,Up\n2021,Alien\n"),
  );
  await field(page, "Score column").selectOption({ label: "Your Rating" });
  await expect(page.getByRole("dialog").getByRole("status")).toContainText(
    /3 items; the client has 3 items and the server 2.*1 row/,
  );
  await acceptAndFinish(page, "Up");
});

test("lists go to the party that their names say, and can be swapped", async ({ page }) => {
  await pick(
    page,
    upload("server.txt", "Up"),
    upload("client.txt", "Up\nHeat"),
    upload("films.csv", "title,score\nUp,1\nHeat,2\n"),
  );
  const understood = page.getByRole("dialog").getByRole("status");
  await expect(understood).toContainText("the client has 2 items");
  await press(page, "Swap the lists");
  await expect(understood).toContainText("the client has 1 item");
});

test("Back does not lose a scenario that is too large for the address", async ({ page }) => {
  await pick(page, upload("large.json", JSON.stringify(generated(50_000))));
  await expectValues(page, { "item-count": "50,000" });
  await expect(page).toHaveURL(/#\/run$/);
  await page.goBack();
  await press(page, "Back to my work");
  await expectValues(page, { "item-count": "50,000" });
});

test("a failed import names its cause and leaves the work alone", async ({ page }, info) => {
  await pick(page, upload("mine.csv", MOVIE.replace("C,", "Mine,")));
  await press(page, "Use this data");
  const huge = info.outputPath("huge.csv");
  writeFileSync(huge, MOVIE);
  truncateSync(huge, 2 ** 28 + 1);
  const long = info.outputPath("long.csv");
  writeFileSync(long, `item,score\n${"A,1\n".repeat(2_000_001)}`);
  const failures = [
    [[upload("two.csv", `${MOVIE}A,1,1,0\n`)], /row 10.*"A"/],
    [[upload("none.csv", `${MOVIE}Z,,1,0\n`)], /row 10.*no score/],
    [
      [upload("all.csv", "title,score\nAlien,1\nHeat,2\n"), upload("mine.txt", "Alein"), upload("yours.txt", "Heat")],
      /"Alein".*"Alien"/,
    ],
    [[upload("book.xlsx", "PK\x03\x04rest")], /save.*CSV/i],
    [[upload("cut.json", '{"items": [')], /line 1/],
    [[long], /2,000,000/],
    [[huge], /256 MiB/],
  ];
  for (const [files, cause] of failures) {
    await pick(page, ...files);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(button(page, "Use this data")).toHaveCount(0);
    await press(page, "Close");
  }
  await press(page, "Skip to end");
  await expectValues(page, { solution: "Mine, G" });
});
