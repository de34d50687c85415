// Students for the Together tests. Each has a browser context of their own, and learns of the
// others only from a picture of their screen or from the code on it.
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { PHONE, test as base, button, expect, link, open, press } from "./fixtures.js";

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

export async function invite(page, scenario) {
  await open(page, link(scenario));
  await page.getByRole("link", { name: "Together" }).click();
  return page.getByLabel("Link", { exact: true }).inputValue();
}

export async function sit(page, invitation, seat) {
  await page.goto(invitation);
  await page.getByRole("button", { name: new RegExp(`^${seat} `) }).click();
  await expect(page.getByTestId("role")).toContainText(seat, { ignoreCase: true });
  return page;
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
  constructor(scenario, { by = "keyboard", watch = async () => {} } = {}) {
    Object.assign(this, { scenario, by, watch, databases: [], carried: [], taps: 0 });
  }

  get seats() {
    return [this.client, this.server, ...this.databases];
  }

  async sit(invitation, newPage) {
    const seated = async (seat) => {
      const page = await sit(await newPage(), invitation, seat);
      await this.watch(page);
      this.taps++;
      return page;
    };
    this.client = await seated("Client");
    this.server = await seated("Server");
    for (let number = 1; number <= (this.scenario.databases ?? 2); number++) {
      this.databases.push(await seated(`Database ${number}`));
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
    for (const page of [this.client, ...this.databases]) {
      await this.carry(this.server, page);
      await this.tap(this.server);
    }
    return this;
  }

  // One query and its answer.
  async ask(work = (database) => press(database, "Do it for me")) {
    const database = this.databases[(await task(this.client).textContent()).match(/Database\s(\d+) only/)[1] - 1];
    await this.carry(this.client, database);
    await this.tap(database, () => work(database));
    await this.carry(database, this.client);
  }

  async finish(work) {
    for (let now; !/whole team/.test((now = await task(this.client).textContent()));) {
      await (/query/.test(now) ? this.ask(work) : this.tap(this.client));
    }
    for (const page of this.seats.slice(1)) await this.carry(this.client, page);
    await this.tap(this.client);
  }
}

// Reads a database's screen, and does the sum as it says.
export async function byHand(page) {
  const held = await page.locator(".tick").evaluateAll((ticks) => ticks.map((box) => box.matches(".held")));
  const numbers = async (name) =>
    (await page.getByRole("group", { name, exact: true }).locator(".cell").allTextContents()).map(Number);
  const method = await page.getByText(/^(Add up the numbers|Go down the rows)/).textContent();
  if (/digit for each/.test(method)) {
    const [query, mask] = [await numbers("query"), await numbers("mask")];
    return enter(page, mask.map((bit, row) => (held[row] ? bit ^ query[row] : bit)).join(""));
  }
  const [mask, order] = method.match(/\d+/g).map(Number);
  const query = (await page.getByTestId("database").locator(".cell").allTextContents()).map(Number);
  return enter(page, String(query.reduce((sum, symbol, row) => sum + (held[row] ? symbol : 0), mask) % order));
}

// `phone` gives a page on a new device. Any of them fails the test by an uncaught error, or by
// asking for anything but the site's own files.
export const test = base.extend({
  phone: async ({ browser, site }, use) => {
    const [contexts, faults] = [[], []];
    await use(async (options = {}) => {
      const context = await browser.newContext({ ...PHONE, deviceScaleFactor: 2, reducedMotion: "reduce", ...options });
      contexts.push(context);
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("request", (request) => {
        const isOwnFile =
          request.url().startsWith(site.url) && /^[\w.-]*(#|$)/.test(request.url().slice(site.url.length));
        if (/^http/.test(request.url()) && !(isOwnFile && request.method() === "GET")) faults.push(request.url());
      });
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});
