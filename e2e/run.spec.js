import {
  END,
  atEveryStep,
  button,
  download,
  expect,
  expectAllInView,
  expectValues,
  field,
  generated,
  link,
  native,
  open,
  overflow,
  preset,
  press,
  test,
  textOf,
  matrix,
} from "./fixtures.js";
import { inEachFont } from "./fonts.js";

test("opens paused on the movie example, with nothing known yet", async ({ page }) => {
  await page.clock.install();
  await open(page);
  await page.clock.runFor(10_000);
  await expect(page.getByTestId("database")).toHaveCount(3);
  await expectValues(page, {
    step: "0/21",
    rank: "?",
    "alpha-r": "?",
    download: 0,
    "naive-download": 6,
    solution: "?",
  });
});

test("each figure appears at the step where the client learns it", async ({ page }) => {
  await open(page);
  const steps = await atEveryStep(page, () =>
    Promise.all(["alpha", "rank", "download", "solution", "narration"].map((id) => textOf(page.getByTestId(id)))),
  );
  const firstWith = (column, value) => steps.find((step) => step[column] === value)[4];
  expect(firstWith(0, "3, 1")).toContain("groups its films by score");
  expect(firstWith(1, "1")).toContain("the server has 2 of Amélie, Casablanca and Gravity");
  expect(firstWith(2, "2")).toContain("answers travel back");
  expect(firstWith(3, "C, G")).toContain("it must be the last, Gravity");
  expect([...new Set(steps.map((step) => step[2]))]).toEqual(["0", "2", "3", "5"]);
  expect(steps.filter((step) => step[4].includes("reuse the noise"))).toHaveLength(1);
  await expect(page.getByTestId("theorem")).toContainText(/Theorem 2.*\(1 \+ 3 − 1\)·3.*= 5/);
  await expect(page.getByTestId("equation")).toContainText("Counted: 5 ✓ Same result in the clear ✓");
});

test("the arithmetic on the stage adds up", async ({ page }) => {
  await open(page, link(preset("movie"), { step: 5 }));
  const numbers = async (selector) =>
    (await page.locator(`${selector} .cell`).allTextContents()).map((text) => Number(text.replace("·", "0")));
  const [blinding, weights, query] = await Promise.all([".blinding", ".weights", "#database-2"].map(numbers));
  const held = await page
    .locator(".server .tick")
    .evaluateAll((ticks) => ticks.map((tick) => tick.ariaPressed === "true"));
  expect(weights).toEqual([1, 0, 1, 0, 0, 0, 1, 0]);
  expect(query).toEqual(blinding.map((symbol, item) => (symbol + weights[item]) % 5));
  const [sum, mask, answer] = (await page.locator("#database-2 .foot > *").allTextContents()).map(Number);
  expect(sum).toBe(query.reduce((total, symbol, item) => total + symbol * held[item], 0));
  expect(answer).toBe((sum + mask) % 5);
  await expect(page.locator("#database-3")).toContainText("idle");
  await expect(page.locator(".client .ringed")).toHaveCount(3);
  await expect(page.locator(".tiles .ringed, .server .tile")).toHaveCount(0);
  await expect(page.locator(".tile + .wall + .tile")).toHaveCount(2);
  const colours = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
  const [word] = await colours(".sentence .mask");
  expect(await colours(".tile .mask")).toEqual([word, word]);
});

test("queries fly to their tiles and answers fly back", async ({ page }) => {
  await open(page, link(preset("movie"), { step: 3 }));
  const stepAndTrace = () =>
    button(page, "Next step").evaluate(async (next) => {
      next.click();
      while (!document.querySelector(".packet[style]")) await new Promise(requestAnimationFrame);
      const placeAt = (x) =>
        [...document.querySelectorAll(".panel, .tile")].findLast((part) => part.getBoundingClientRect().left < x);
      const boxesAt = (share) =>
        [...document.querySelectorAll(".packet")].map((packet) => {
          const [flight] = packet.getAnimations();
          flight.currentTime = share * flight.effect.getTiming().duration;
          return packet.getBoundingClientRect();
        });
      const [from, to] = [0.05, 0.95].map((share) =>
        boxesAt(share).map((box) => placeAt(box.x + box.width / 2).ariaLabel),
      );
      const overlap = [0.05, 0.3, 0.5, 0.7, 0.95].map(boxesAt).some(([first, second]) => first.right > second.left + 1);
      return { from, to, overlap };
    });
  const [client, databases] = [
    ["Client", "Client"],
    ["Database 1", "Database 2"],
  ];
  expect(await stepAndTrace()).toEqual({ from: client, to: databases, overlap: false });
  await press(page, "Next step");
  expect(await stepAndTrace()).toEqual({ from: databases, to: client, overlap: false });
});

test("plays, pauses, scrubs and changes speed", async ({ page }) => {
  await page.clock.install();
  await open(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, "Speed").selectOption("4");
  await press(page, "Play");
  await page.clock.runFor(900);
  await press(page, "Pause");
  await page.clock.runFor(5000);
  await expectValues(page, { step: "1/21" });
  await field(page, "Step").fill("7");
  await press(page, "Previous step");
  await expectValues(page, { step: "6/21", download: 2, rank: "?" });
  await press(page, "Skip to end");
  await expectValues(page, { download: 5, solution: "C, G" });
});

test("new randomness changes the messages and not the result", async ({ page }) => {
  await open(page, link(preset("movie"), { step: END }));
  await press(page, "All messages so far (5)");
  const table = page.getByRole("table");
  await expect(table.getByRole("columnheader")).toHaveText(["Round", "DB 1", "DB 2", "DB 3"]);
  await expect(table.locator(".entry > :first-child")).toHaveText([
    /^h1 →/,
    /^h1 \+ w on Amélie, Casablanca and Gravity/,
    /^h2 →/,
    /^h2 \+ w on Casablanca/,
    /^h1 \+ w on Amélie →/,
  ]);
  const before = await table.textContent();
  await press(page, "New randomness");
  await expect(table).not.toHaveText(before);
  await expectValues(page, { download: 5, solution: "C, G" });
});

test("every example stays in view at every step", async ({ page }) => {
  const examples = [
    "movie",
    "movie-second-class",
    "movie-first-try",
    "worst-case",
    "no-overlap",
    "charging",
    "ride-share",
  ];
  await open(page);
  await inEachFont(page, async (font) => {
    // The wider font gets the wider stage.
    const databases = font === "Noto Sans" ? 2 : 4;
    for (const name of examples) {
      await page.goto(`./${link(preset(name, { databases }))}`);
      await expect(page.getByTestId("step")).toHaveText(/^0/);
      await atEveryStep(page, (step) => expectAllInView(page, `${name}, step ${step} with ${databases}`));
    }
  });
});

test("the examples give their results", async ({ page }) => {
  await open(page);
  const results = [
    ["Movie night, second scoring", { rank: 2, "alpha-r": 3, download: 3, solution: "C, D, G" }],
    ["Movie night, third scoring", { rank: 1, "alpha-r": 1, download: 2, solution: "G" }],
    ["Worst case: no cheaper than naive", { download: 6, "naive-download": 6 }],
    ["Sets that do not meet", { rank: "–", solution: "" }],
    ["Charging two electric cars (lowest price)", { rank: 2, solution: "04:00" }],
    ["Ride sharing (threshold)", { overlap: 3, solution: "Zoo, Park, Mall" }],
  ];
  for (const [label, values] of results) {
    await field(page, "Example").selectOption({ label });
    await press(page, "Skip to end");
    await expectValues(page, values);
  }
});

const METHODS = [
  [{ method: "naive" }, { download: 6, solution: "C, G" }, "picks the best in the clear", "Theorem 1"],
  [
    { method: "threshold", threshold: 3 },
    { download: 6, solution: "C, D, G" },
    "reaches the threshold of 3",
    "Theorem 3",
  ],
  [{ method: "threshold", threshold: 4 }, { download: 2, solution: "" }, "below the threshold of 4", "Theorem 3"],
  [
    { method: "threshold", threshold: 4, client: ["C", "D", "G"] },
    { download: 2, solution: "" },
    "the count has shown which films are shared",
    "Theorem 3",
  ],
  [{ client: ["A", "E"] }, { download: 3, solution: "" }, "no film in common", "With no match, each group is counted"],
  [{ method: "packed" }, { download: 3, solution: "C, G" }, "Hushpick's extension", "Packed"],
  [{ padded: true }, { download: 6, solution: "C, G" }, "pads with 1 empty question", "Padded"],
  [
    { method: "sweep", databases: 2 },
    { download: 12, rounds: 2, solution: "C, G" },
    "a cheating client can read",
    "sweep",
  ],
  [{ method: "sealed" }, { download: 24, rounds: 1, solution: "C, G" }, "Sealed is Hushpick's extension", "sealed"],
];
for (const [settings, values, words, source] of METHODS) {
  test(`narrates ${JSON.stringify(settings)}`, async ({ page }) => {
    await open(page, link(preset("movie", settings)));
    const sentences = await atEveryStep(page, async (step) => {
      await expectAllInView(page, `step ${step}`);
      await expect(page.getByTestId("equation")).toHaveText(/\d/);
      return textOf(page.getByTestId("narration"));
    });
    expect(sentences.join(" ")).toContain(words);
    expect(sentences.filter((sentence) => sentence.length < 30 || sentence.includes("["))).toEqual([]);
    await expectValues(page, values);
    await expect(page.getByTestId("theorem")).toContainText(source);
    await expect(page.getByTestId("equation")).not.toContainText("✗");
  });
}

test("packed shows its weights going in and the answer opening into bits", async ({ page }) => {
  await open(page, link(preset("movie", { method: "packed", field: 11 }), { step: 7 }));
  await expect(page.locator(".weights .strong")).toHaveText(["+1", "+2", "+4"]);
  await expect(page.locator(".bit")).toHaveText(["0 × 1 Amélie", "1 × 2 Casablanca", "1 × 4 Gravity"]);
});

test("a sweep's bits add up on the stage", async ({ page }) => {
  const scenario = preset("movie", { method: "sweep" });
  const round = native(scenario, "--transcript").transcript.filter((sent) => sent.round === 2);
  const filled = (column) => page.locator(`${column} .cell`).filter({ hasText: /\d/ });
  await open(page, link(scenario, { step: 14 }));
  for (const { database, query, answer } of round) {
    await expect(filled(`#database-${database}`)).toHaveText(query.map((bit, row) => `${bit}→${answer[row]}`));
  }
  await expect(filled(".blinding")).toHaveText([0, 1, 2].map((row) => round.map((sent) => sent.answer[row]).join("")));
  await expect(filled(".blinded")).toHaveText(["0", "1", "1"]);
});

test("a sealed run sorts its rows, reads down to the first match, and gets static for the rest", async ({ page }) => {
  const scenario = preset("movie", { method: "sealed" });
  const answers = native(scenario, "--transcript").transcript.map((sent) => sent.answer);
  const sums = answers.reduce((sum, answer) => sum.map((bit, row) => bit ^ answer[row]));
  const downwards = (selector) =>
    page.locator(selector).evaluateAll((all) => {
      const top = (part) => part.getBoundingClientRect().top;
      return all.sort((first, second) => top(first) - top(second)).map((part) => part.textContent);
    });
  await open(page, link(scenario, { step: 7 }));
  expect((await downwards(".item .tag")).join("")).toBe("BEHACGDF");
  expect(await downwards(".blinded .cell")).toEqual(sums.map(String));
  expect(await downwards(".blinded .cell:not(.static)")).toEqual([..."000011"]);
  expect(await downwards(".item.scrambled bdi")).toEqual(["Dune", "Fargo"]);
  expect(await downwards(".learned .cell")).toEqual([..."✗✓✓?"]);
  await expect(page.locator(".map-row").last()).toContainText("static");
  await field(page, "Score of Dune").fill("9");
  await expect(page.locator(".item.scrambled")).toHaveCount(7);
  await expect(field(page, "Score of Dune")).toBeFocused();
});

function isUncovered(row) {
  const { x, y, height } = row.getBoundingClientRect();
  return row.contains(document.elementFromPoint(x + 20, y + height / 2));
}

for (const databases of [16, 64]) {
  test(`follows the action with 64 items and ${databases} databases`, matrix(databases > 16), async ({ page }) => {
    const scenario = generated(64, { databases });
    await open(page, link(scenario));
    await expect(page.getByTestId("database")).toHaveCount(databases);
    await atEveryStep(page, async () => {
      await expect(page.getByTestId("narration")).toBeInViewport();
      for (const part of await page.locator(".tile.acting :is(.head, .reply)").all())
        await expect(part).toBeInViewport();
      const [inPlay] = await page.locator(".item:is(.marked, .won)").all();
      if (inPlay) await expect.poll(() => inPlay.evaluate(isUncovered)).toBe(true);
      expect((await overflow(page)).sideways).toBe(0);
    });
    await expect(page.locator(".item")).toHaveCount(64);
    const { solution, download } = native(scenario);
    await expectValues(page, { solution: solution.join(", "), download });
  });
}

test("one seed gives one transcript natively and in wasm", async ({ page }) => {
  for (const scenario of [
    preset("movie"),
    generated(64, { field: 251 }),
    generated(40, { method: "packed", field: 2 ** 31 - 1, seed: 2 ** 32 - 1 }),
  ]) {
    await open(page, link(scenario));
    await press(page, "Files");
    const rows = (await download(page, button(page, "Transcript as CSV"))).trim().split(/\r?\n/).slice(1);
    const expected = native(scenario, "--transcript").transcript.map(({ round, database, mask, query, answer }) =>
      [round, database, mask, answer, ...query].join(),
    );
    expect(rows).toEqual(expected);
  }
});
