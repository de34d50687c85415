// Whole runs, and what each seat holds during them.
import { expect, generated, link, open, preset, press } from "./fixtures.js";
import { Team, advance, byHand, codeOn, enter, invite, onward, photograph, sit, task, test } from "./team.js";

const winners = (page) => page.getByTestId("result").locator(".title").allTextContents();
const MOVIE = preset("movie");
const BEST = ["Casablanca", "Gravity"];

const RUNS = [
  ["sequential", "keyboard", {}, BEST],
  ["naive", "keyboard", { method: "naive", databases: 2 }, BEST],
  ["threshold", "camera", { method: "threshold", threshold: 3 }, ["Casablanca", "Dune", "Gravity"]],
  ["threshold, not reached", "keyboard", { method: "threshold", threshold: 4, databases: 2 }, []],
  ["packed, lowest score", "camera", { method: "packed", goal: "min", field: 11, databases: 2 }, ["Dune"]],
  ["padding", "keyboard", { padded: true, databases: 2, server: ["A", "C", "G"] }, ["Amélie", ...BEST]],
  ["sweep", "camera", { method: "sweep" }, BEST],
  ["sweep", "keyboard", { method: "sweep", databases: 2 }, BEST],
];

for (const [name, by, changes, result] of RUNS) {
  test(`${name} runs between phones by ${by} alone, with sums by hand`, async ({ page, phone }) => {
    const scenario = preset("movie", changes);
    await invite(page, scenario);
    const team = await new Team(scenario, { by }).sit(await photograph(page), phone);
    await team.deal();
    await team.finish(byHand);
    for (const seat of team.seats) {
      await expect(task(seat)).toHaveText("What you learned");
      expect(await winners(seat)).toEqual(result);
    }
  });
}

test("sixty-four items run by camera", async ({ page, phone }) => {
  const scenario = generated(64, { client: ["i3", "i8", "i64"], server: ["i8", "i64"] });
  await invite(page, scenario);
  const team = await new Team(scenario, { by: "camera" }).sit(await photograph(page), phone);
  await team.deal();
  await team.finish();
  expect(await winners(team.server)).toEqual(["i8"]);
});

test("the movie example takes the actions that the manual counts, and no network", async ({ page, phone, site }) => {
  const team = await new Team(MOVIE, { by: "camera" }).sit(await invite(page, MOVIE), phone);
  const traffic = [];
  for (const seat of team.seats) {
    await seat.waitForLoadState("networkidle");
    seat
      .on("request", (request) => traffic.push(request.url()))
      .on("websocket", (socket) => traffic.push(socket.url()));
    await seat.context().setOffline(true);
  }
  const served = site.sent.length;
  await team.deal();
  await team.finish();
  expect({ traffic, served: site.sent.length - served }).toEqual({ traffic: [], served: 0 });
  expect({ carried: team.carried.length, taps: team.taps }).toEqual({ carried: 18, taps: 19 });
  const lengths = (wanted) =>
    team.carried
      .slice(4, 14)
      .filter(wanted)
      .map(({ code }) => code.replaceAll(" ", "").length);
  expect(lengths(({ from }) => from === team.client)).toEqual(Array(5).fill(11));
  expect(lengths(({ to }) => to === team.client)).toEqual(Array(5).fill(4));
  await expect(team.client.getByTestId("learned")).toContainText(
    /For 3 of the 8 rows.*2 rounds you received 5 numbers/,
  );
});

test("no seat's page, storage or address ever holds another's secret", async ({ page, phone }) => {
  // In so large a field, every mask and every number of a query can be searched for.
  const scenario = preset("movie", { field: 2 ** 31 - 1 });
  const held = new Map();
  const watch = async (seat) => {
    const snapshot = () =>
      seat.evaluate(() =>
        JSON.stringify([
          document.body.innerHTML,
          [...document.querySelectorAll("input")].map((input) => input.value),
          { ...localStorage },
          { ...sessionStorage },
          document.cookie,
          history.state,
        ]),
      );
    let text = await snapshot();
    if (await seat.getByTestId("code").count()) {
      await expect(seat.locator(".tick, .cell"), "a screen that is held up shows no list").toHaveCount(0);
    }
    const drawer = seat.getByRole("button", { name: /^Private/ });
    if (await drawer.count()) {
      await drawer.click();
      await expect(seat.locator(".stage")).toBeVisible();
      text += await snapshot();
      await drawer.click();
    }
    expect(new URL(seat.url()).hash).toBe("#/together");
    held.set(seat, (held.get(seat) ?? "") + text);
  };
  const team = await new Team(scenario, { by: "camera", watch }).sit(await invite(page, scenario), phone);
  await team.deal();
  await team.finish();

  const stored = async (seat) => {
    const values = await seat.evaluate(() => Object.entries(localStorage));
    expect(values.map(([key]) => key)).toEqual([expect.stringMatching(/^hushpick\.together\.v1\./)]);
    return Object.values(JSON.parse(values[0][1]).seat.party)[0];
  };
  const [client, server, ...databases] = await Promise.all(team.seats.map(stored));
  const secrets = [
    [`[${client.list}]`, [team.client]],
    ["Client has", [team.client]],
    [`[${client.key}]`, [team.client]],
    [`[${server.list}]`, team.seats.slice(1)],
    ["Server has", team.seats.slice(1)],
    [`[${server.deal[1]}]`, [team.server]],
    ...databases[0].masks.map((mask) => [String(mask), team.databases]),
    ...team.carried.slice(0, 14).map(({ from, to, address }) => [address.split("m=")[1], [from, to]]),
  ];
  expect(databases.map(({ queries }) => queries.length)).toEqual([2, 2, 1]);
  // Two queries under one mask agree wherever the question is 0.
  const asked = (symbol) => team.databases.filter((_, place) => databases[place].queries.flat().includes(symbol));
  databases.forEach(({ queries }, place) => {
    secrets.push(...queries.map((query) => [`[${query}]`, [team.databases[place]]]));
    secrets.push(...queries.flat().map((symbol) => [String(symbol), [team.client, ...asked(symbol)]]));
  });
  secrets.push(...client.answers.map(([answer]) => [String(answer), [team.client, ...team.databases]]));
  for (const [secret, owners] of secrets.filter(([secret]) => !/^\d{1,6}$/.test(secret))) {
    const holders = team.seats.filter((seat) => held.get(seat).includes(secret));
    expect(holders.length, `the search finds ${secret}`).toBeGreaterThan(0);
    expect(holders.filter((seat) => !owners.includes(seat)).length, secret).toBe(0);
  }
});

test("afterwards two databases compare queries, and see what the client asked", async ({ page, phone }) => {
  const team = await new Team(MOVIE).sit(await invite(page, MOVIE), phone);
  await team.deal();
  await team.finish();
  const [first, second] = team.databases;
  await expect(first.getByTestId("learned")).toContainText("saw 2 queries");
  await onward(first);
  await second.goto(await photograph(first));
  await expect(second.getByTestId("exposure")).toContainText("The client wants Amélie, Casablanca and Gravity.");
  await onward(second);
  await second.getByLabel("Query to show").selectOption("My query 2");
  await enter(first, await codeOn(second));
  await expect(first.getByTestId("exposure")).toContainText("The client wants Casablanca.");
});

test("one person tries every seat in windows of one browser", async ({ page, context }) => {
  const scenario = preset("movie", { databases: 2 });
  const invitation = await invite(page, scenario);
  const newWindow = async () => {
    const [opened] = await Promise.all([
      context.waitForEvent("page"),
      page.getByRole("link", { name: "Open another window" }).click(),
    ]);
    await expect(task(opened)).toHaveText("Choose your seat");
    return opened;
  };
  const team = await new Team(scenario).sit(invitation, newWindow);
  await team.deal();
  for (const seat of team.seats) await seat.reload();
  const roles = ["the client", "the server", "Database 1", "Database 2"];
  for (const [place, seat] of team.seats.entries())
    await expect(seat.getByTestId("role")).toHaveText(`You are ${roles[place]}`);
  await team.client.getByText("As a link").click();
  const query = await team.client.getByLabel("Link", { exact: true }).inputValue();
  await team.server.goto(query);
  await expect(team.server.getByRole("alert")).toContainText("for Database 1, and you are the server");
  await advance(team.databases[0], () => enter(team.databases[0], query));
  await advance(team.databases[0], () => press(team.databases[0], "Do it for me"));
  await team.carry(team.databases[0], team.client);
  await team.finish();
  expect(await winners(team.server)).toEqual(BEST);
});

test("an invitation is the same whatever the lists and the seed, and each deal is fresh", async ({ page, phone }) => {
  const invitation = await invite(page, MOVIE);
  expect(await invite(page, preset("movie", { client: ["B"], server: [], seed: 8 }))).toBe(invitation);
  const deals = new Set();
  for (let run = 0; run < 2; run++) {
    const server = await sit(await phone(), invitation, "Server");
    await press(server, "Server has Dune");
    await onward(server);
    await onward(server);
    deals.add(await codeOn(server));
  }
  expect(deals.size).toBe(2);
});

test("an invitation that phones cannot open says so, and can point at a hosted copy", async ({ page }) => {
  const { hash } = new URL(await invite(page, MOVIE));
  await expect(page.getByTestId("reach")).toContainText(
    /Phones cannot open this invitation: its address means "this computer".*static web host/,
  );
  await page.getByLabel("Web address of a hosted Hushpick").fill("http://localhost:8080/");
  await expect(page.getByTestId("reach")).toContainText("not an address that phones can open");
  await page.getByLabel("Web address of a hosted Hushpick").fill("https://example.org/pick/#/run");
  await expect(page.getByTestId("reach")).not.toContainText("cannot open");
  expect(await photograph(page)).toBe(`https://example.org/pick/${hash}`);
});

test("an invitation from a file says so", async ({ page, site }) => {
  await page.goto(`file://${site.folder}/hushpick.html#/together`);
  await expect(page.getByTestId("reach")).toContainText("this page is a file on this computer");
});

test("too many items, or a damaged link, get a reason", async ({ page }) => {
  const invitation = await invite(page, MOVIE);
  await page.goto(invitation.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut off or damaged");
  await page.goto(`${invitation}).`);
  await expect(task(page)).toHaveText("Choose your seat");
  await page.evaluate(() => sessionStorage.clear());
  await open(page, link(generated(65)));
  await page.getByRole("link", { name: "Together" }).click();
  await expect(page.getByRole("alert")).toContainText("from 1 to 64 items, and this scenario has 65");
});
