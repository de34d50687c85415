// A student does every stop by its own controls, and works each answer out from what is drawn.
import { PHONE, button, expect, field, open, test, textOf, matrix } from "./fixtures.js";
import { useFont } from "./fonts.js";
import { expectStop, lowerShield, mainButton, verdict } from "./lesson.js";

const FILMS = ["Amélie", "Brazil", "Casablanca", "Dune"];
const wrapped = (number) => ((number % 5) + 5) % 5;
const sumAt = (numbers, held) => numbers.reduce((sum, number, row) => sum + number * held[row], 0);
const shown = (locator) => locator.filter({ visible: true }).allTextContents();
const numbers = async (locator) => (await shown(locator)).map(Number);

async function byKeyboard(target) {
  const way = () =>
    target.evaluate((control) => {
      if (control === document.activeElement) return null;
      const follows = document.activeElement.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING;
      return follows ? "Tab" : "Shift+Tab";
    });
  for (let tabs = 0, key; tabs < 40 && (key = await way()); tabs++) await target.page().keyboard.press(key);
  await expect(target).toBeFocused();
  await target.page().keyboard.press("Space");
}

function student(page, use) {
  const party = (name) => page.getByRole("group", { name, exact: true });
  return {
    page,
    use,
    party,
    column: (name, place) => party(name).locator(`tbody td:nth-of-type(${place})`),
    press: (name) => use(button(page, name)),
    tick: (name) => use(field(page, name)),
    async reads(words) {
      await expect(verdict(page)).toContainText(words);
      await expect(verdict(page)).toBeInViewport({ ratio: 0.95 });
      await expect(mainButton(page)).toBeInViewport({ ratio: 0.95 });
    },
    answers: () => numbers(page.locator(".replies b")),
    crossesOut: (lists) => expect(page.locator(".candidate.ruled-out")).toHaveCount(lists),
    async goesOnTo(stop) {
      await expect(mainButton(page)).toHaveText("Continue");
      await use(mainButton(page));
      await expectStop(page, stop);
    },
  };
}

async function hideTheQuestion({ page, use, party, column, press, tick, reads, goesOnTo }) {
  await tick("Parasite");
  await press("Swap the lists");
  await reads("The result is Parasite. But swapping also gave away 4");
  await goesOnTo(2);
  await tick("Dune");
  await expect(page.locator(".speech")).toHaveText("“No. So you want to see Dune!”");
  await goesOnTo(3);
  await press("Yes");
  await reads(/Not quite.*separate/);
  await goesOnTo(4);
  await press("Roll and send");
  await reads("differ only at Dune");
  const [first, second] = [await numbers(column("Database 1", 1)), await numbers(column("Database 2", 1))];
  expect(second.map((symbol, row) => wrapped(symbol - first[row]))).toEqual([0, 0, 0, 1]);
  await goesOnTo(5);
  await press("Brazil");
  await reads("It could be Brazil");
  const noise = await numbers(column("A stranger", 1));
  expect(noise.map((symbol, row) => wrapped(symbol + (row === 1)))).toEqual(await numbers(column("You", 1)));
  await goesOnTo(6);
  await press("Turn back");
  await expect(page.locator(".dial-face")).toHaveAccessibleName(/3 plus 1 is 4/);
  await tick("Wrap round at 5");
  await expect(party("You").getByRole("button")).toHaveCount(4);
  const row = (await numbers(column("You", 1))).indexOf(5);
  await use(
    party("You")
      .getByRole("button")
      .nth((row + 1) % 4),
  );
  await reads(/Not quite. A \d could be plain noise/);
  await press(`5 at ${FILMS[row]}`);
  await reads(new RegExp(`Right.*wants ${FILMS[row]}`));
  await tick("Wrap round at 5");
  await expect(column("You", 1).nth(row)).toHaveText("0");
  await goesOnTo(7);
  await press("No");
  await reads("Right.");
  await expect(page.locator(".taking-away del")).toHaveText(["noise", "noise"]);
  await expect(page.getByTestId("difference")).toHaveText("0");
}

async function hideTheList({ page, use, column, press, tick, reads, answers, crossesOut, goesOnTo }) {
  await goesOnTo(8);
  const cards = page.locator(".candidate");
  const [noise, [sum]] = [await numbers(column("You", 1)), await answers()];
  const lists = (await shown(cards)).map((card) => FILMS.map((film) => card.includes(film)));
  const sums = lists.map((list) => wrapped(sumAt(noise, list)));
  expect(sums).toHaveLength(8);
  await use(cards.first());
  await reads(/Not quite.*sum would be 0/);
  await use(cards.nth(sums.indexOf(sum)));
  await reads(/Right.*Only 1 of the 8 lists fits/);
  await crossesOut(7);
  await goesOnTo(9);
  await press("Each its own");
  await reads("so is your answer");
  await press("Both the same");
  await reads("all 8 lists are possible again");
  await crossesOut(0);
  const [masked] = await answers();
  // The databases show their answers, and no list, sum or mask.
  await expect(page.locator(".actor.server")).toHaveText(
    [1, 2].map((number) => `Database ${number}a hidden sum+ a hidden maskanswers${masked}`),
  );
  for (const mask of [1, 2]) {
    await press("Turn forward");
    await expect(page.locator(".dial-face")).toContainText(`mask ${mask}`);
    expect(await cards.evaluateAll((all) => all.map((card) => card.matches(".picked")))).toEqual(
      sums.map((sum) => wrapped(sum + mask) === masked),
    );
  }
  await goesOnTo(10);
  await crossesOut(0);
  await tick("Use the same mask again");
  await crossesOut(7);
  await expect(page.locator(".candidate.picked .film")).toHaveText(["Brazil", "Casablanca"]);
}

async function play({ page, party, column, press, tick, reads, answers, goesOnTo }) {
  await goesOnTo(11);
  for (const film of ["Brazil", "Casablanca"]) await tick(film);
  await reads("2 of these 3 films");
  const [first, second] = await answers();
  expect(wrapped(second - first)).toBe(2);
  await goesOnTo(12);
  await press("2");
  await reads("reads 1, and should be 3");
  await goesOnTo(13);
  const asked = party("Your questions").getByRole("listitem");
  const ask = async (...films) => {
    const before = await asked.count();
    for (const film of films) await tick(film);
    await press(films.length > 1 ? `Ask: how many of these ${films.length}?` : "Ask about this film");
    await expect(asked).toHaveCount(before + 1);
  };
  await ask("Tokyo Story", "Stalker");
  await expect(page.getByTestId("lists-possible")).toHaveText("32 of 128");
  await expect(page.getByTestId("excess")).toContainText("Nothing");
  await expect(party("The paper's questions")).toHaveCount(0);
  for (const film of ["Up", "Spirited Away", "Alien", "Vertigo"]) await ask(film);
  await reads("You downloaded 10 numbers, and the paper 8. But you learned more");
  await expect(page.getByTestId("excess")).toContainText("leaves 4 lists open, and you ruled out 2");
  await expect(column("You", 2).last()).toHaveText("given away");
  await expect(party("The paper's questions").getByRole("listitem")).toHaveCount(4);
  await press("Fresh lists");
  await expect(page.getByTestId("lists-possible")).toHaveText("128 of 128");
  for (let questions = 1; (await mainButton(page).textContent()) !== "Continue"; questions++) {
    await press("Ask one for me");
    await expect(asked).toHaveCount(questions);
  }
  await expect(page.getByTestId("excess")).toHaveText("Nothing.");
}

async function followThePaper({ page, column, press, reads, crossesOut, goesOnTo }) {
  await goesOnTo(14);
  await press("No");
  await reads(/Right.*Dune is never asked about/);
  await goesOnTo(15);
  await press("No");
  await reads(/Right.*together, in one round/);
  await goesOnTo(16);
  for (const [databases, download] of Object.entries({ 2: 6, 3: 5, 4: 4 })) {
    await press(databases);
    await expect(page.getByTestId("download")).toHaveText(String(download));
    await expect(page.getByTestId("map-answer")).toHaveCount(download);
  }
  await goesOnTo(17);
  await press("6");
  await expect(page.getByTestId("map-answer")).toHaveCount(5 + 6);
  await expect(column("The client", 2)).toHaveText(["", "result", "result", "given away"]);
  await goesOnTo(18);
  await press("1");
  await crossesOut(7);
  await goesOnTo(19);
  await press("Knock the wall down");
  await expect(page.locator(".wall.fallen")).toHaveCount(1);
  expect((await shown(column("Database 2", 2))).map((sum) => sum.at(-1)).join("")).toBe("10100010");
  await goesOnTo(20);
  await expect(page.getByRole("columnheader", { name: "query" })).toHaveCount(3);
  await press("It wants Amélie and Brazil");
  await reads(/Right.*whole list/);
  await crossesOut(2);
}

async function practise({ page, press, reads, goesOnTo }) {
  await goesOnTo(21);
  const ticks = (party) => page.locator(`.${party} .tick`).filter({ visible: true });
  const listOf = async (party) => {
    await expect(ticks(party)).toHaveCount(7);
    return ticks(party).evaluateAll((all) => all.map((tick) => tick.matches(".held")));
  };
  const said = async (pattern) => (await textOf(page.getByTestId("narration"))).match(pattern).slice(1).map(Number);
  const choose = async (name) => {
    await field(page, "Choose from five exercises").selectOption({ label: name });
    await expect(verdict(page)).toBeEmpty();
  };
  const answer = async (choice) => {
    await press(String(choice));
    await reads("Right.");
  };
  const dealt = new Set();
  for (let round = 0; round < 2; round++) {
    if (round > 0) await press("Fresh lists");
    await expect(verdict(page)).toBeEmpty();
    const [query, held] = [await numbers(page.locator("#database-2 .cell")), await listOf("server")];
    const [sum, [mask]] = [sumAt(query, held), await said(/mask is (\d)/)];
    dealt.add(`${query} ${held}`);
    await press(String(wrapped(sum)));
    await reads(/Not quite.*leave out the mask/);
    await answer(wrapped(sum + mask));
  }
  expect(dealt.size).toBe(2);
  await choose("Decode as the client");
  const [first, second] = await said(/1 answers (\d).*2 answers (\d)/);
  await answer(wrapped(second - first));

  const search = async () => {
    const [wanted, held] = [await listOf("client"), await listOf("server")];
    const groups = await numbers(page.locator(".client .groups .cell").filter({ hasText: /\d/ }));
    const shared = held.filter((_, row) => wanted[row]);
    const rank = Math.min(...groups.filter((_, place) => shared[place]));
    const group = shared.filter((_, place) => groups[place] === rank);
    return [rank, rank + (group.every(Boolean) ? 0 : group.length - 1)];
  };
  await choose("Predict where it stops");
  await answer((await search())[0]);
  await choose("Predict the download");
  const [[, questions], [databases]] = [await search(), await said(/With (\d) databases/)];
  await answer(questions + Math.ceil(questions / (databases - 1)));
  await choose("Who knows what?");
  const [, result, side, film] = (await textOf(page.getByTestId("narration"))).match(
    /was (.*) It is a fact that the (\w+) \w+ (.*)\./,
  );
  await answer(result.includes(film) ? "Both sides" : `Only the ${side === "client" ? side : "server's side"}`);
}

const WAYS = {
  "a mouse on a projector": [{ viewport: { width: 1024, height: 768 } }, (target) => target.click()],
  "the keyboard alone": [{}, byKeyboard],
  "touch on a phone": [PHONE, (target) => target.tap()],
};
for (const [way, [options, use]] of Object.entries(WAYS)) {
  test.describe(way, matrix(options === PHONE), () => {
    test.use({ ...options, reducedMotion: "reduce" });

    test("does every stop", async ({ page }) => {
      await useFont(page, "DejaVu Sans");
      await open(page, "#/walkthrough");
      await lowerShield(page);
      const actions = student(page, use);
      for (const part of [hideTheQuestion, hideTheList, play, followThePaper, practise]) await part(actions);
      await actions.goesOnTo(22);
      await expect(page.getByTestId("narration")).toContainText("private set intersection");
      await expect(page.getByRole("list", { name: "Recap" }).getByRole("listitem")).toHaveCount(5);
      const links = page.getByRole("list", { name: "Where to go next" }).getByRole("link");
      expect(await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")))).toEqual([
        "#/together",
        "#/privacy",
        "https://arxiv.org/abs/2312.02112",
      ]);
      await actions.press("Try your own lists");
      await expect(page).toHaveURL(/#\/run/);
    });
  });
}
