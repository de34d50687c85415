// A class as the lecturer sets it up, and the slips that students make in one.
import { PNG } from "pngjs";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { button, expect, field, goTo, open, overflow, preset, press } from "./fixtures.js";
import { inEachFont } from "./fonts.js";
import { CLASS_HOST, Team, advance, byHand, codeOn, enter, invite, lowerShield, offer, onward } from "./team.js";
import { forMe, photograph, review, sit, task, test, tick, uncover, winners } from "./team.js";

const SCENARIO = preset("movie", { databases: 2 });
const options = chromiumOptions();
const args = [...options.args, "--no-proxy-server", `--host-resolver-rules=MAP ${CLASS_HOST} 127.0.0.1`];
test.use({ launchOptions: { ...options, args } });

test("an address for phones is remembered for every QR code, and plain HTTP is enough", async ({
  page,
  phone,
  site,
}) => {
  await page.addInitScript(lowerShield);
  await open(page);
  await press(page, "Share");
  await expect(page.getByTestId("reach")).toContainText("Phones cannot open this link");
  await press(page, "Close");
  await goTo(page, "Together");
  await expect(page.locator("main button").first()).toHaveText("Play alone");
  await expect(field(page, "Databases")).toHaveValue("2");
  await expect(page.locator(".orders")).toContainText(/teams of 4.*Camera app.*Control Centre/);
  await expect(page.getByTestId("contents")).toContainText("came from an imported list, they can show what was on");
  await expect(page.getByTestId("reach")).toContainText(
    /Phones cannot open this invitation: its address means "this computer".*static web host/,
  );
  await press(page, "More databases");
  const { hash } = new URL(await field(page, "Link").inputValue());
  const address = field(page, "Web address of a hosted Hushpick");
  await address.fill("http://localhost:8080/");
  await expect(page.getByTestId("reach")).toContainText("not an address that phones can open");
  await address.fill("example.org/pick/#/run");
  await expect(page.getByTestId("reach")).not.toContainText("cannot open");
  await expect(field(page, "Link")).toHaveValue(`https://example.org/pick/${hash}`);
  const base = site.url.replace("127.0.0.1", CLASS_HOST);
  await address.fill(base.replace("http://", ""));
  await page.reload();

  await press(page, "Present");
  expect((await page.locator(".qr").boundingBox()).height).toBeGreaterThan(0.85 * page.viewportSize().height);
  await inEachFont(page, async (font) => expect(await overflow(page), font).toEqual({ sideways: 0, down: 0 }));
  const invitation = await photograph(page);
  expect(invitation).toBe(base + hash);
  await press(page, "Stop presenting");

  // The lecturer's own window is the client.
  const team = new Team(preset("movie"), { people: 2 });
  team.client = await sit(page, site.url + hash, "Client", 2);
  await expect(page.getByText("that phone could read the client's questions")).toBeVisible();
  team.server = await sit(await phone(), invitation, "Server and all databases", 2);
  team.databases = Array(3).fill(team.server);
  expect(await team.server.evaluate(() => isSecureContext)).toBe(false);
  await team.deal();
  const query = await photograph(page);
  expect(query).toContain(`${base}#/together?c=`);
  await team.server.goto(query);
  await expect(task(team.server)).toContainText("work out");
  await advance(team.server, () => forMe(team.server));
  await team.carry(team.server, page);
  await team.finish();
  expect(await winners(team.server)).toEqual(["Casablanca", "Gravity"]);

  await goTo(page, "Run");
  await press(page, "Share");
  expect(await photograph(page)).toBe(base + new URL(page.url()).hash);
});

test("a QR code is still black on white under a forced dark mode", async ({ page, phone }) => {
  const invitation = await invite(page, SCENARIO);
  const dark = await phone();
  await dark.goto(invitation.split("?")[0]);
  const session = await dark.context().newCDPSession(dark);
  await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  // Samsung Internet also darkens every background, whatever the page asks for.
  await dark.addStyleTag({ content: "* { background: #111 !important }" });
  const { data, width } = PNG.sync.read(await dark.locator(".qr").screenshot());
  const nearCorner = 4 * (8 * width + 8);
  expect([...data.subarray(nearCorner, nearCorner + 3)]).toEqual([255, 255, 255]);
  expect(await photograph(dark)).toBe(invitation);
});

test("from the single file, one person plays each seat against a hidden list", async ({ page, site }) => {
  await page.addInitScript(lowerShield);
  await page.goto(`file://${site.folder}/hushpick.html#/together`);
  await expect(page.getByTestId("reach")).toContainText("this page is a file on this computer");
  await press(page, "Play alone");
  const secrets = { Client: /Server has|aria-label="server"/, Server: /Client has|hidden list was/ };
  for (const seat of ["Client", "Server", "Database 1"]) {
    if (seat !== "Client") await expect(offer(page, seat)).toContainText("Suggested for you");
    await advance(page, () => offer(page, seat).click());
    if (seat in secrets) await tick(page, SCENARIO, seat);
    for (let now; (now = await task(page).textContent()) !== "What you learned";) {
      await expect(page.locator(".handout, .cover")).toHaveCount(0);
      expect(await page.locator("main").innerHTML()).not.toMatch(secrets[seat] ?? secrets.Server);
      if (/Guess/.test(now)) await press(page, "I guess that the client wants Dune");
      if (/answers say/.test(now)) await advance(page, () => review(page, byHand));
      else await (/work out/.test(now) ? advance(page, () => byHand(page)) : onward(page));
    }
    const stored = await page.evaluate(() => Object.entries(localStorage).find(([key]) => /together/.test(key))[1]);
    const { seat: own, company } = JSON.parse(stored);
    const { client, server } = Object.assign({}, ...[own, ...company.seats].map(({ party }) => party));
    const common = SCENARIO.items.filter((_, item) => client.list.includes(item) && server.list.includes(item));
    const best = common.filter(({ score }) => common.every((other) => other.score <= score));
    expect(await winners(page)).toEqual(best.map(({ caption }) => caption));
    await expect(page.getByText(/hidden list/).first()).toBeVisible();
    await advance(page, () => press(page, "Play again"));
  }
});

test("a double tap, Back, a taken seat and another invitation each end well", async ({ page, phone }) => {
  const [other, invitation] = [await invite(page, preset("movie")), await invite(page, SCENARIO)];
  const server = await sit(await phone({ shielded: true }), invitation, "Server");
  await server.goBack();
  await expect(server).toHaveTitle("Choose your seat · Hushpick");
  await press(server, "Carry on as the server");
  await expect(server).toHaveTitle("Server: Tick the films that you have · Hushpick");
  await server.getByText("Dune", { exact: true }).click();
  await expect(button(server, "Server has Dune")).toHaveAttribute("aria-pressed", "true");
  await onward(server);
  // The second tap comes as soon as the next screen does, on that screen's own button.
  const tappedAgain = server.evaluate(
    () =>
      new Promise((done) => {
        new MutationObserver((_, observer) => {
          if (!/Database\s1 only/.test(document.querySelector("[data-testid=task]").textContent)) return;
          const onward = document.querySelector(".onward");
          onward.scrollIntoView();
          const { x, y } = onward.getBoundingClientRect();
          document.elementFromPoint(x + 20, y + 20).click();
          done(observer.disconnect());
        }).observe(document.body, { childList: true, subtree: true });
      }),
  );
  await onward(server);
  await tappedAgain;
  await expect(server.locator(".tap-shield")).toHaveCount(0);
  await expect(task(server)).toHaveText(/Show this to Database\s1 only/);

  await onward(server);
  const [deal, code] = [await photograph(server), await codeOn(server)];
  const student = await sit(await phone(), other, "Database 1");
  await enter(student, code);
  await expect(student.getByRole("alert")).toContainText("different invitations");
  const tab = await student.context().newPage();
  await tab.goto(deal);
  await expect(tab.getByRole("alert")).toContainText("different invitations");
  expect(await tab.getByTestId("invitation").textContent()).not.toBe(
    await server.getByTestId("invitation").textContent(),
  );

  await sit(student, invitation, "Database 1");
  const fullWidth = code.replace(/\w/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
  await enter(student, fullWidth);
  await press(student, "Nobody is Database 2? Change seats, and be Database 2");
  await expect(student.getByTestId("role")).toHaveText("You are Database 2");
  await expect(task(student)).toHaveText("Wait for the client to come to you");
});

test("after Play again, a former database who is now the client is offered no deal", async ({ page, phone }) => {
  const scenario = preset("movie", { databases: 2, client: ["B"] });
  const team = await new Team(scenario, { people: 3 }).sit(await invite(page, scenario), phone);
  await team.deal();
  await team.finish();
  const [server, former] = [team.client, team.databases[1]];
  await uncover(former);
  for (const seat of team.seats) await advance(seat, () => press(seat, "Play again"));
  await expect(former.getByTestId("swap")).toContainText("You were Database 2, so swap: try being the client.");
  await offer(former, "Client").click();
  await offer(server, "Server and Database 1").click();
  await tick(server, scenario, "Server");
  await onward(server);
  await onward(server);
  const tab = await former.context().newPage();
  await tab.goto(await photograph(server));
  await expect(tab.getByRole("alert")).toContainText("for Database 2, and you are the client");
  await expect(tab.getByRole("button", { name: /This is my server|Change seats|Carry on/ })).toHaveCount(0);
  const left = await tab.evaluate(() => JSON.parse(localStorage["hushpick.together.v1.db2"]));
  expect(left).toEqual({ seat: null, past: [expect.objectContaining({ spent: true })] });
});
