// Seats through reloads, tabs and mistakes.
import { expect, preset, press } from "./fixtures.js";
import { Team, advance, brief, codeOn, enter, entry, forMe, invite, onward, photograph } from "./team.js";
import { review, sit, task, test, tick } from "./team.js";

const SCENARIO = preset("movie", { databases: 2 });
const alert = (page) => page.getByRole("alert");
const dealt = async (invitation, phone, by) => (await new Team(SCENARIO, { by }).sit(invitation, phone)).deal();

async function inNewTab(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  return tab;
}

async function leave(page) {
  await press(page, "Leave this seat");
  await expect(page.getByRole("dialog")).toContainText("Links that you scanned stay in the browser's history");
  await press(page, "Leave and wipe");
  await expect(task(page)).toHaveText("Choose your seat");
}

// Another client for the same deal, whose first query differs under the same mask.
async function rivalOf(team, invitation, phone) {
  const rival = await sit(await phone(), invitation, "Client");
  await tick(rival, SCENARIO, "Client");
  await onward(rival);
  await advance(rival, () => enter(rival, team.carried[0].code));
  await brief(rival);
  return rival;
}

test("a slip, another team's, another seat's and an old message are each named", async ({ page, phone }) => {
  const invitation = await invite(page, SCENARIO);
  const [team, others] = [await dealt(invitation, phone, "camera"), await dealt(invitation, phone)];
  const [first, second] = team.databases;
  const code = await codeOn(team.client);
  const refused = async (seat, act, reason) => {
    const before = await seat.evaluate(() => ({ ...localStorage }));
    await act;
    await expect(alert(seat)).toContainText(reason);
    expect(await seat.evaluate(() => ({ ...localStorage }))).toEqual(before);
  };
  await refused(first, enter(first, (code[0] === "7" ? "8" : "7") + code.slice(1)), "There is a slip");
  await expect(entry(first)).toHaveAccessibleDescription(/slip/);
  // Nine characters are another kind's length, and now and then pass its check.
  const tooShort = /has 11 characters, and you typed 9|a character is missing/;
  await refused(first, enter(first, code.slice(0, 4) + code.slice(7)), tooShort);
  await refused(first, enter(first, await codeOn(others.client)), "from another team or another run");
  await refused(
    first,
    first.goto(await photograph(others.client)),
    await others.client.getByTestId("team").textContent(),
  );
  await refused(second, enter(second, code), "for Database 1, and you are Database 2");
  await refused(team.client, team.client.goto(team.carried[1].address), "for Database 1, and you are the client");
  await team.ask();
  await team.ask();
  await advance(team.client, () => review(team.client));
  await team.ask();
  await refused(first, enter(first, code), "This is an old message");
  await refused(team.client, team.client.goto(team.carried[4].address), "This is an old message");
  await team.finish();
  await expect(team.server.getByTestId("result")).toContainText("Casablanca and Gravity");
});

test("a seat survives reloads, and a scan that opens a new tab carries on", async ({ page, phone }) => {
  const invitation = await invite(page, SCENARIO);
  const watch = async (seat) => {
    const before = await seat.locator(".step").innerText();
    await seat.reload();
    await expect.poll(() => seat.locator(".step").innerText()).toBe(before);
  };
  const team = await (await new Team(SCENARIO, { watch }).sit(invitation, phone)).deal();
  const [old] = team.databases;
  const tab = await inNewTab(old, await photograph(team.client));
  await expect(task(tab)).toContainText("work out your answer");
  await expect(task(old)).toContainText("work out your answer");
  expect(new URL(tab.url()).hash).toBe("#/together");
  await old.close();
  await advance(tab, () => forMe(tab));
  team.databases[0] = tab;
  await team.carry(tab, team.client);

  // The phone has dropped the tab, and its owner opens the site again.
  const again = await inNewTab(team.client, team.client.url());
  await team.client.close();
  await again.getByRole("button", { name: /^Carry on as the client in team \d{5}$/ }).click();
  team.client = again;
  await team.finish();
  await expect(team.server.getByTestId("result")).toContainText("Casablanca and Gravity");
});

test("a scan that lands in a browser with no seat offers the code, and stores nothing", async ({ page, phone }) => {
  const team = await dealt(await invite(page, SCENARIO), phone);
  const stray = await phone();
  await stray.goto(await photograph(team.client));
  await expect(task(stray)).toHaveText("Type this code at your seat");
  expect(await stray.evaluate(() => [location.hash, localStorage.length, sessionStorage.length])).toEqual([
    "#/together",
    0,
    0,
  ]);
  await team.carry(stray, team.databases[0]);
  await expect(task(team.databases[0])).toContainText("work out your answer");
});

test("a mask answers one query, across reloads, tabs and a wipe", async ({ page, phone }) => {
  const invitation = await invite(page, SCENARIO);
  const team = await dealt(invitation, phone);
  const [[database], rival] = [team.databases, await rivalOf(team, invitation, phone)];
  await team.ask();
  const answer = await codeOn(database);
  await database.reload();
  await enter(database, await codeOn(rival));
  await expect(alert(database)).toContainText("already taken a different query under mask 1");
  const tab = await inNewTab(database, await photograph(rival));
  await expect(alert(tab)).toContainText("already taken a different query under mask 1");
  expect(await codeOn(tab)).toBe(answer);

  await leave(database);
  await expect(task(tab)).toHaveText("This seat has been left and wiped");
  expect(await database.evaluate(() => Object.values(localStorage).map((value) => JSON.parse(value)))).toEqual([
    { seat: null, past: [{ run: { team: expect.any(Number), client: expect.any(Number) }, spent: true }] },
  ]);
  await sit(database, invitation, "Database 1");
  await enter(database, team.carried[1].code);
  await expect(alert(database)).toContainText("A mask must never be used twice");
});

for (const locks of ["with", "without"]) {
  test(`of two tabs that take different queries at once, ${locks} Web Locks, only one is answered`, async ({
    page,
    phone,
  }) => {
    const invitation = await invite(page, SCENARIO);
    const team = await dealt(invitation, phone);
    const [[database], rival] = [team.databases, await rivalOf(team, invitation, phone)];
    const tabs = [database, await inNewTab(database, database.url())];
    await tabs[1].getByRole("button", { name: /^Carry on/ }).click();
    const codes = [await codeOn(team.client), await codeOn(rival)];
    for (const [place, tab] of tabs.entries()) {
      await entry(tab).fill(codes[place]);
      // The page gives a write 100 ms to reach other tabs, and a machine that is busy with tests may need longer.
      await tab.evaluate(() => {
        const wait = setTimeout;
        window.setTimeout = (then, delay) => wait(then, delay === 100 ? 1500 : delay);
      });
      if (locks === "without") await tab.evaluate(() => delete Navigator.prototype.locks);
    }
    const submitAt = (time) => {
      const form = document.querySelector("form");
      while (new Date() < time);
      form.requestSubmit();
    };
    const time = Date.now() + 500;
    await Promise.all(tabs.map((tab) => tab.evaluate(submitAt, time)));
    await expect.poll(async () => (await alert(tabs[0]).count()) + (await alert(tabs[1]).count())).toBe(1);
    await advance(tabs[0], () => forMe(tabs[0]));
    await expect.poll(() => codeOn(tabs[1])).toBe(await codeOn(tabs[0]));
    const stored = await database.evaluate(() => JSON.parse(localStorage["hushpick.together.v1.db1"]));
    expect(stored.seat.party.database.queries).toHaveLength(1);
  });
}

test("a seat waits for another tab's lock", async ({ page, phone }) => {
  const client = await sit(await phone(), await invite(page, SCENARIO), "Client");
  const other = await inNewTab(client, client.url());
  await other.evaluate(
    () =>
      new Promise((held) => navigator.locks.request("hushpick.together.v1.client", () => new Promise(() => held()))),
  );
  await press(client, "Client has Dune");
  await expect.poll(() => client.evaluate(async () => (await navigator.locks.query()).pending.length)).toBe(1);
  await expect(client.locator(".onward")).toHaveText("Done: 0 ticked");
  await other.close();
  await expect(client.locator(".onward")).toHaveText("Done: 1 ticked");
});

test("nothing is answered or seated that cannot be stored", async ({ page, phone }) => {
  const invitation = await invite(page, SCENARIO);
  const team = await dealt(invitation, phone);
  const refuseWrites = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  };
  const [database] = team.databases;
  await database.evaluate(refuseWrites);
  await enter(database, await codeOn(team.client));
  await expect(alert(database)).toContainText("would not store your seat");
  await expect(task(database)).toHaveText("Wait for the client to come to you");
  await database.reload();
  await team.ask();

  const blocked = await phone();
  await blocked.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await blocked.goto(invitation);
  await blocked.getByRole("button", { name: /^Client / }).click();
  await expect(alert(blocked)).toContainText("would not store your seat");
});

test("a team starts again under a new number, and its old messages are named", async ({ page, phone }) => {
  const team = await dealt(await invite(page, SCENARIO), phone);
  await team.ask();
  const [database] = team.databases;
  await press(team.server, "Start again");
  await advance(team.server, () => press(team.server, "Yes, start again"));
  await onward(team.server);
  for (const seat of [team.client, ...team.databases]) {
    await enter(seat, await codeOn(team.server));
    await seat.getByRole("button", { name: /^This is my server/ }).click();
    await expect(seat.getByTestId("team")).toHaveText(await team.server.getByTestId("team").textContent());
    await onward(team.server);
  }
  await enter(database, team.carried[3].code);
  await expect(alert(database)).toContainText("from your earlier run");
  await team.finish();
  await expect(team.server.getByTestId("result")).toContainText("Casablanca and Gravity");
});
