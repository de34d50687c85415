import { WCAG_AA, violations } from "./axe.js";
import { expect, overflow, preset, matrix } from "./fixtures.js";
import { Team, advance, codeOn, enter, invite, onward, task, test, uncover } from "./team.js";

const TITLES = [
  "Dr. Strangelove or: How I Learned to Stop Worrying and Love the Bomb",
  "The Good, the Bad and the Ugly",
  "Eternal Sunshine of the Spotless Mind",
  "Donaudampfschifffahrtsgesellschaftskapitän",
  "千と千尋の神隠し",
  "جدایی نادر از سیمین",
  "<b>Se7en</b> & [#0]",
  "One Flew Over the Cuckoo's Nest",
];
const withLongTitles = (changes) => {
  const scenario = preset("movie", { databases: 2, ...changes });
  return { ...scenario, items: scenario.items.map((item, place) => ({ ...item, caption: TITLES[place] })) };
};

async function audit(page) {
  expect(await violations(page, WCAG_AA)).toEqual([]);
  expect((await overflow(page)).sideways).toBe(0);
  const hidden = await page
    .locator(".stage")
    .evaluateAll((stages) => stages.map((stage) => stage.scrollWidth - stage.clientWidth));
  expect(hidden.filter((pixels) => pixels > 0)).toEqual([]);
}

for (const [colorScheme, method] of [
  ["light", "sequential"],
  ["dark", "sweep"],
]) {
  const details = matrix(colorScheme !== "light");
  test(
    `every screen of ${method} meets WCAG 2.2 AA at 360 px, in the ${colorScheme} theme`,
    details,
    async ({ phone }) => {
      test.slow();
      const scenario = withLongTitles({ method });
      const seen = new Set();
      const watch = async (page) => {
        const screen = (await page.locator(".badge strong, [data-testid=task]").allTextContents())
          .join()
          .replace(/Database \d,/, "");
        if (seen.has(screen)) return;
        seen.add(screen);
        await uncover(page);
        const drawer = page.getByRole("button", { name: /^Private/ });
        if (await drawer.count()) await drawer.click();
        await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
        await audit(page);
      };
      const newPhone = () => phone({ colorScheme });
      const lecturer = await newPhone();
      const invitation = await invite(lecturer, scenario);
      await audit(lecturer);
      await lecturer.goto(invitation);
      await expect(task(lecturer)).toHaveText("Choose your seat");
      await audit(lecturer);
      const team = await (await new Team(scenario, { watch }).sit(invitation, newPhone)).deal();
      await enter(team.client, "?");
      await expect(team.client.getByRole("alert")).toBeInViewport();
      await audit(team.client);
      await team.finish();
      const [first, second] = team.databases;
      for (const database of team.databases) {
        await uncover(database);
        await onward(database);
      }
      await audit(first);
      await team.carry(first, second);
      expect(seen.size).toBeGreaterThan(15);
    },
  );
}

test("the keyboard alone takes a seat, ticks, joins and leaves, under forced colours", async ({ page, phone }) => {
  const scenario = preset("movie");
  const invitation = await invite(page, scenario);
  const [server, client] = [await phone({ forcedColors: "active" }), await phone({ forcedColors: "active" })];
  const reach = async (seat, role, name) => {
    const target = seat.getByRole(role, { name });
    await expect(target).toBeVisible();
    for (let tabs = 0; tabs < 40 && !(await target.evaluate((control) => control.matches(":focus"))); tabs++) {
      await seat.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport();
  };
  const choose = async (seat, name) => {
    await reach(seat, "button", name);
    await seat.keyboard.press("Enter");
  };
  for (const [seat, party] of [
    [server, "Server"],
    [client, "Client"],
  ]) {
    await seat.goto(invitation);
    await choose(seat, new RegExp(`^${party} `));
    await choose(seat, `${party} has Heat`);
    await advance(seat, () => choose(seat, "Done: 1 ticked"));
    await expect(task(seat)).toBeFocused();
  }
  await expect(server.locator(".qr path").first()).toHaveCSS("fill", "rgb(255, 255, 255)");
  await expect(server.locator(".qr path").last()).toHaveCSS("fill", "rgb(0, 0, 0)");
  await reach(client, "textbox", /type/);
  await client.keyboard.type(`${await codeOn(server)}\n`);
  await choose(client, /^Tap to uncover/);
  await choose(client, "Show the first query");
  await expect(task(client)).toHaveText("Show this query to Database 1 only");
  await choose(client, "Leave this seat");
  await choose(client, "Leave and wipe");
  await expect(task(client)).toHaveText("Choose your seat");
});

test("in a course page's frame, a seat leaves that page where it is", async ({ page }) => {
  const invitation = await invite(page, preset("movie"));
  await page.route("**/course.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<iframe src="${invitation}" width="400" height="600" style="margin: 1000px 0"></iframe>`,
    }),
  );
  await page.goto("./course.html");
  const frame = page.frameLocator("iframe");
  const tap = (name) => frame.getByRole("button", { name }).evaluate((control) => control.click());
  await tap(/^Server /);
  await tap("Server has Heat");
  await tap("Done: 1 ticked");
  await expect(task(frame)).toHaveText("Show this to the client");
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
