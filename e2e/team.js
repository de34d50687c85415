// Students for the Together tests. Each has a browser context of their own, and learns of the
// others only from a picture of their screen or from the code on it.
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { drawWithoutPauses } from "../scripts/lib/browsers.js";
import { PHONE, test as base, button, expect, field, link, open, press } from "./fixtures.js";

// A name for the test's own server that is not loopback's, as a lecturer's laptop has on a local network.
export const CLASS_HOST = "laptop.test";

export const task = (page) => page.getByTestId("task");
export const entry = (page) => page.getByRole("textbox", { name: /type/ });
export const codeOn = async (page) => (await page.getByTestId("code").innerText()).replace(/\n/g, " ");
const titleOf = (item) => item.caption ?? item.name;

export async function photograph(page) {
  const picture = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { data, width, height } = PNG.sync.read(picture);
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

export async function enter(page, text) {
  await entry(page).fill(text);
  await entry(page).press("Enter");
}

// Does something, and waits for the next screen.
export async function advance(page, act) {
  const heading = await task(page).elementHandle();
  await act();
  await page.waitForFunction((old) => !old.isConnected, heading);
}

export const onward = (page) => advance(page, () => page.locator("button.onward").click());

export const cover = (page) => page.getByRole("button", { name: /^Tap to uncover/ });

export async function uncover(page) {
  await task(page).waitFor();
  if (await cover(page).count()) await cover(page).click();
}

export const winners = (page) => page.getByTestId("result").locator(".title").allTextContents();

export async function invite(page, scenario) {
  await open(page, link(scenario));
  await page.getByRole("link", { name: "Together" }).click();
  await field(page, "Databases").fill(String(scenario.databases ?? 2));
  return field(page, "Link").inputValue();
}

export const offer = (page, seat) => page.getByRole("button", { name: new RegExp(`^${seat} `) });

// Without `people`, the team has someone for every seat.
export async function sit(page, invitation, seat, people) {
  await page.goto(invitation);
  if (people) await press(page, String(people));
  await offer(page, seat).click();
  await expect(page.getByTestId("role")).toContainText(seat, { ignoreCase: true });
  return page;
}

// The seats after the client's, each with its databases, in a team of `people` with this many databases.
function shares(people, databases) {
  const all = Array.from({ length: databases }, (_, place) => place + 1);
  if (people === 2) return [["Server and all databases", all]];
  if (people !== 3) return [["Server", []], ...all.map((number) => [`Database ${number}`, [number]])];
  return [
    ["Server and Database 1", [1]],
    [databases === 2 ? "Database 2" : "Databases 2 and 3", all.slice(1)],
  ];
}

export async function tick(page, scenario, party) {
  for (const name of scenario[party.toLowerCase()]) {
    const box = button(page, `${party} has ${titleOf(scenario.items.find((item) => item.name === name))}`);
    await box.click();
    await expect(box).toHaveAttribute("aria-pressed", "true");
  }
}

export class Team {
  // `by` is "camera" or "keyboard". `watch` is called with every new screen.
  constructor(scenario, { by = "keyboard", people, watch = async () => {}, seat = sit } = {}) {
    Object.assign(this, { scenario, by, people, watch, seat, databases: [], carried: [], taps: 0 });
  }

  // A page for each person.
  get seats() {
    return [...new Set([this.client, this.server, ...this.databases])];
  }

  async sit(invitation, newPage) {
    const seated = async (seat) => {
      const page = await this.seat(await newPage(), invitation, seat, this.people);
      await this.watch(page);
      this.taps++;
      return page;
    };
    this.client = await seated("Client");
    for (const [seat, numbers] of shares(this.people, this.scenario.databases ?? 2)) {
      const page = await seated(seat);
      this.server ??= page;
      this.databases.push(...numbers.map(() => page));
    }
    return this;
  }

  async tap(page, act = () => page.locator("button.onward").click()) {
    await advance(page, act);
    this.taps++;
    await this.watch(page);
  }

  async carry(from, to) {
    const address = this.by === "camera" ? await photograph(from) : undefined;
    const code = await codeOn(from);
    await advance(to, () => (address ? to.goto(address) : enter(to, code.toLowerCase())));
    // A link redraws the screen once as it opens, and again when it has been stored.
    await expect(to.getByRole("status").filter({ hasText: /^Got / })).toBeVisible();
    this.carried.push({ from, to, code, address });
    await this.watch(to);
  }

  async choose() {
    for (const [page, party] of [
      [this.client, "Client"],
      [this.server, "Server"],
    ]) {
      await tick(page, this.scenario, party);
      await this.tap(page);
    }
  }

  async deal() {
    await this.choose();
    for (const page of [this.client, ...this.databases].filter((page) => page !== this.server)) {
      await this.carry(this.server, page);
      await this.tap(this.server);
    }
    await brief(this.client);
    return this;
  }

  // One query and its answer.
  async ask(work = forMe) {
    await brief(this.client);
    const database = this.databases[(await task(this.client).textContent()).match(/Database\s(\d+) only/)[1] - 1];
    await this.carry(this.client, database);
    await uncover(database);
    await this.tap(database, () => work(database));
    await this.carry(database, this.client);
  }

  async finish(work = forMe) {
    for (let now; !/whole team/.test((now = await task(this.client).textContent()));) {
      await (/answers say/.test(now) ? this.tap(this.client, () => review(this.client, work)) : this.ask(work));
    }
    for (const page of this.seats.slice(1)) await this.carry(this.client, page);
    await this.tap(this.client);
  }
}

// Takes a client past the private screen before its first query.
export async function brief(client) {
  if (!/ask first/.test(await task(client).textContent())) return;
  await uncover(client);
  await onward(client);
}

// Takes a client through the answers of a round.
export async function review(client, work = forMe) {
  await uncover(client);
  while (await button(client, "Do it for me").count()) {
    const form = await client.locator(".entry-form").elementHandle();
    await work(client);
    await client.waitForFunction((old) => !old.isConnected, form);
  }
  await client.locator("button.onward").click();
}

export async function forMe(page) {
  await uncover(page);
  await press(page, "Do it for me");
}

// Reads a database's or a client's screen, and does the calculation as it says.
export async function byHand(page) {
  const method = await page.getByTestId("method").textContent();
  const numbers = async (scope, selector) => (await scope.locator(selector).allTextContents()).map(Number);
  if (/subtract the answers/.test(method)) {
    const [asked, noise] = await numbers(page.getByTestId("subtraction"), "b");
    return enter(page, String(asked - noise + (asked < noise ? Number(method.match(/add (\d+)/)[1]) : 0)));
  }
  const columns = await page.locator(".column:not(.ticks), .tile").all();
  const cells = await Promise.all(columns.map((column) => column.locator(".cell").evaluateAll(unlessStruck)));
  if (/digit for each/.test(method)) {
    return enter(page, cells[0].map((_, row) => cells.reduce((bit, column) => bit ^ column[row], 0)).join(""));
  }
  const [mask, order] = method.match(/\d+/g).map(Number);
  return enter(page, String(cells[0].reduce((sum, symbol) => sum + symbol, mask) % order));
}

const unlessStruck = (cells) => cells.map((cell) => (cell.matches(".struck") ? 0 : Number(cell.textContent)));

export function lowerShield() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(".tap-shield { display: none }");
  document.adoptedStyleSheets = [sheet];
}

// `phone` gives a page on a new device. Any of them fails the test by an uncaught error, or by
// asking for anything but the site's own files. Only with `shielded` does it pause on each new screen.
export const test = base.extend({
  phone: async ({ browser, site }, use) => {
    const [contexts, faults] = [[], []];
    await use(async ({ shielded, ...options } = {}) => {
      const context = await browser.newContext({ ...PHONE, deviceScaleFactor: 2, reducedMotion: "reduce", ...options });
      contexts.push(context);
      await context.addInitScript(drawWithoutPauses);
      if (!shielded) await context.addInitScript(lowerShield);
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("request", (request) => {
        const url = request.url().replace(CLASS_HOST, "127.0.0.1");
        const isOwnFile = url.startsWith(site.url) && /^[\w.-]*(#|$)/.test(url.slice(site.url.length));
        if (/^http/.test(request.url()) && !(isOwnFile && request.method() === "GET")) faults.push(request.url());
      });
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});
