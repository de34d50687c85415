// What each device holds during a run.
import { expect, preset, matrix } from "./fixtures.js";
import { Team, brief, cover, invite, task, test, uncover } from "./team.js";

for (const people of [2, 3, 5]) {
  test(
    `in a team of ${people}, no seat's page, storage or address ever holds another's secret`,
    matrix(people !== 3),
    async ({ page, phone }) => {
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
        if (await seat.getByRole("status").filter({ hasText: /^Got / }).count()) {
          const secrets = seat.locator(".tick, .cell, .findings, [data-testid=method]");
          await expect(secrets, "a scan brings up no secret").toHaveCount(0);
        }
        if (await cover(seat).count()) {
          await uncover(seat);
          text += await snapshot();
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
        if (/ask first/.test(await task(seat).textContent())) await brief(seat).then(() => watch(seat));
      };
      const team = await new Team(scenario, { by: "camera", people, watch }).sit(await invite(page, scenario), phone);
      await team.deal();
      await team.finish();

      const stored = async (seat) => {
        const values = await seat.evaluate(() => Object.entries(localStorage));
        expect(values.map(([key]) => key)).toEqual([expect.stringMatching(/^hushpick\.together\.v1\./)]);
        const { seat: own, company } = JSON.parse(values[0][1]);
        return [own, ...(company?.seats ?? [])].map(({ party }) => Object.values(party)[0]);
      };
      const [client, server, ...databases] = (await Promise.all(team.seats.map(stored))).flat();
      const secrets = [
        [`[${client.list}]`, [team.client]],
        ["Client has", [team.client]],
        [`[${client.key}]`, [team.client]],
        [`[${server.list}]`, team.seats.slice(1)],
        ["Server has", team.seats.slice(1)],
        [`[${server.deal[1]}]`, [team.server]],
        ...databases[0].masks.map((mask) => [String(mask), team.databases]),
        ...team.carried.slice(0, 1 - people).map(({ from, to, address }) => [address.split("m=")[1], [from, to]]),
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

      const phoneOfTwo = {
        2: [team.server, "Amélie, Casablanca and Gravity."],
        3: [team.seats[2], "Casablanca and Gravity."],
      };
      const [shared, exposed] = phoneOfTwo[people] ?? [];
      if (shared) await expect(shared.getByTestId("exposure")).toContainText(`The client wants ${exposed}`);
    },
  );
}
