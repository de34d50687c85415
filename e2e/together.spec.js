// Whole runs, and what each seat holds during them.
import { expect, generated, link, open, preset, press, matrix } from "./fixtures.js";
import { Team, advance, brief, byHand, codeOn, enter, forMe, invite, lowerShield, offer } from "./team.js";
import { onward, photograph, sit, task, test, uncover, winners } from "./team.js";

const MOVIE = preset("movie");
const BEST = ["Casablanca", "Gravity"];

const RUNS = [
  ["sequential", 5, "keyboard", {}, BEST],
  ["naive", 2, "keyboard", { method: "naive", databases: 2 }, BEST],
  ["threshold", 3, "camera", { method: "threshold", threshold: 3 }, ["Casablanca", "Dune", "Gravity"]],
  ["threshold, not reached", 4, "keyboard", { method: "threshold", threshold: 4, databases: 2 }, []],
  ["packed, lowest score", 2, "camera", { method: "packed", goal: "min", field: 11, databases: 2 }, ["Dune"]],
  ["padding", 3, "keyboard", { padded: true, databases: 2, server: ["A", "C", "G"] }, ["Amélie", ...BEST]],
  ["sweep", 3, "camera", { method: "sweep", databases: 2 }, BEST],
  ["sealed", 3, "keyboard", { method: "sealed" }, BEST],
];

for (const [name, people, by, changes, result] of RUNS) {
  const details = matrix(!["sequential", "sweep", "sealed"].includes(name));
  test(`${name} runs between ${people} phones by ${by} alone, with sums by hand`, details, async ({ page, phone }) => {
    const scenario = preset("movie", changes);
    await invite(page, scenario);
    const team = await new Team(scenario, { by, people }).sit(await photograph(page), phone);
    await team.deal();
    await team.finish(byHand);
    expect(team.seats).toHaveLength(people);
    for (const seat of team.seats) {
      await expect(task(seat)).toHaveText("What you learned");
      expect(await winners(seat)).toEqual(result);
    }
    await uncover(team.client);
    const download = (await team.client.getByTestId("learned").textContent()).match(/you received (\d+)/)[1];
    await expect(team.client.getByTestId("map-answer")).toHaveCount(Number(download));
    await uncover(team.server);
    await expect(team.server.getByTestId("trust")).toContainText(
      name === "sealed"
        ? "gets only one result, but it could have claimed any list"
        : "could have read your whole list",
    );
  });
}

test("sixty-four items run by camera", async ({ page, phone }) => {
  const scenario = generated(64, { client: ["i3", "i8", "i64"], server: ["i8", "i64"] });
  await invite(page, scenario);
  const team = await new Team(scenario, { by: "camera", people: 3 }).sit(await photograph(page), phone);
  await team.deal();
  await team.finish();
  expect(await winners(team.server)).toEqual(["i8"]);
});

test("the movie example takes 18 messages and no network, and shows each seat what it learned", async ({
  page,
  phone,
  site,
}) => {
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
  for (const title of ["Amélie", "Brazil", "Gravity"]) await team.server.getByText(title, { exact: true }).click();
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
  for (const seat of team.seats) await uncover(seat);
  await expect(team.server.getByTestId("guessed")).toContainText("settles 4 of the 8 rows, and you guessed 2 of those");
  await team.client.getByText("Open the map of the run").click();
  await expect(team.client.getByTestId("map-answer").filter({ visible: true })).toHaveCount(5);
  await expect(team.client.getByTestId("learned")).toContainText(
    /For 3 of the 8 rows.*2 rounds you received 5 numbers/,
  );

  const [first, second] = team.databases;
  await expect(first.getByTestId("learned")).toContainText(/saw 2 queries.*at worst, all that is on it/);
  await onward(first);
  await second.goto(await photograph(first));
  await expect(second.getByTestId("exposure")).toContainText("The client wants Amélie, Casablanca and Gravity.");
  await onward(second);
  await second.getByLabel("Query to show").selectOption("My query 2");
  await enter(first, await codeOn(second));
  await expect(first.getByTestId("exposure")).toContainText("The client wants Casablanca.");
});

test("one person tries every seat in windows of one browser", async ({ page, context }) => {
  const scenario = preset("movie", { databases: 2, client: ["B"] });
  const invitation = await invite(page, scenario);
  await context.addInitScript(lowerShield);
  const seat = async (window, address, name) => {
    await window.goto(address);
    await offer(window, name).click();
    if (name !== "Client") await window.getByRole("button", { name: /^Keep it: I play several seats/ }).click();
    await window.getByTestId("role").waitFor();
    return window;
  };
  const team = await new Team(scenario, { seat }).sit(invitation, () => context.newPage());
  await team.deal();
  for (const seat of team.seats) await seat.reload();
  const roles = ["the client", "the server", "Database 1", "Database 2"];
  for (const [place, seat] of team.seats.entries())
    await expect(seat.getByTestId("role")).toHaveText(`You are ${roles[place]}`);
  await brief(team.client);
  await team.client.getByText("As a link").click();
  const query = await team.client.getByLabel("Link", { exact: true }).inputValue();
  await team.server.goto(query);
  await expect(team.server.getByRole("alert")).toContainText("for Database 1, and you are the server");
  await advance(team.databases[0], () => enter(team.databases[0], query));
  await advance(team.databases[0], () => forMe(team.databases[0]));
  await team.carry(team.databases[0], team.client);
  await team.finish();
  expect(await winners(team.server)).toEqual(["Brazil"]);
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
