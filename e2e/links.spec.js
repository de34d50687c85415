import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import {
  END,
  button,
  download,
  expect,
  expectValues,
  field,
  filmClub,
  inProject,
  link,
  open,
  preset,
  press,
  scenarioIn,
  test,
  upload,
} from "./fixtures.js";

const firstName = (page) => field(page, "Name of item 1");

test("the address holds scenario, seed, step and viewpoint", async ({ page }) => {
  await open(page);
  await press(page, "More databases");
  await field(page, "Step").fill("6");
  await field(page, "Viewpoint").selectOption("client");
  await expect(page).toHaveURL(/#\/run\?s=[\w-]+&step=6&view=client$/);
  const [address, stage] = [page.url(), await page.locator(".stage").textContent()];
  expect(scenarioIn(address)).toMatchObject({ version: 1, databases: 4, seed: expect.any(Number) });
  await page.evaluate(() => localStorage.clear());
  await open(page, new URL(address).hash);
  await expect(page.locator(".stage")).toHaveText(stage);
});

test("Back and Forward move between pages and examples, not steps", async ({ page }) => {
  await open(page);
  await field(page, "Example").selectOption({ label: "Sets that do not meet" });
  for (let step = 0; step < 3; step++) await press(page, "Next step");
  await page.getByRole("link", { name: "Costs" }).click();
  await expect(page.getByTestId("claim")).toBeVisible();
  await page.goBack();
  await expect(page.getByTestId("step")).toContainText("3/");
  await page.goBack();
  await expectValues(page, { step: "0/21" });
  await page.goForward();
  await expect(page.getByTestId("step")).toContainText("3/");
});

test("Share gives the link, as text and as a QR code, with a warning", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, link(preset("movie"), { step: 4 }));
  await press(page, "Share");
  await expect(page.getByRole("dialog")).toContainText("contains both sets");
  await press(page, "Copy link");
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  const { data, width, height } = PNG.sync.read(await page.getByRole("img", { name: "QR code" }).screenshot());
  expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(page.url());
});

test("work survives a reload, and someone's link, even once that is edited", async ({ page }) => {
  await open(page);
  await firstName(page).fill("Mine");
  await open(page);
  await expect(firstName(page)).toHaveValue("Mine");
  await open(page, link(preset("charging", { databases: 5 })));
  await firstName(page).fill("Theirs");
  await press(page, "Back to my work");
  await expect(firstName(page)).toHaveValue("Mine");
  await press(page, "Files");
  await expect(page.locator(".saved li")).toHaveCount(2);
  await press(page.locator(".saved li").last(), "Remove");
  await expect(page.locator(".saved li")).toHaveCount(1);
  expect(await page.evaluate(() => localStorage.getItem("hushpick.work.v1"))).not.toContain("Theirs");
});

test("own work stays in the examples menu, and two versions of it are told apart", async ({ page }) => {
  await open(page);
  for (const title of ["Mine", "Also mine"]) {
    await firstName(page).fill(title);
    await field(page, "Example").selectOption({ label: "Movie night (the paper's example)" });
    await expect(firstName(page)).toHaveValue("Amélie");
  }
  await page.reload();
  await field(page, "Example").selectOption({ label: "Movie night · with Mine (yours)" });
  await expect(firstName(page)).toHaveValue("Mine");
  await press(page, "Files");
  await expect(page.locator(".saved bdi")).toHaveText(["Movie night · with Mine", "Movie night · with Also mine"]);
});

test("a store that really is full says so, and loses nothing", async ({ page }) => {
  await open(page);
  await firstName(page).fill("Mine");
  const stored = () => page.evaluate(() => JSON.parse(localStorage.getItem("hushpick.work.v1")));
  await expect.poll(stored).toHaveLength(1);
  const before = await stored();
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem("ballast", (localStorage.getItem("ballast") ?? "") + "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await firstName(page).fill("Mine, but longer");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect(await stored()).toEqual(before);
  await page.evaluate(() => localStorage.removeItem("ballast"));
  await firstName(page).fill("Mine again");
  await expect.poll(stored).toEqual([expect.stringContaining("Mine again")]);
});

test("a link that mail or chat has touched opens where it should", async ({ page }) => {
  const whole = link(preset("charging"), { step: 5, view: "db2" });
  for (const touched of [
    whole.replaceAll("&", "&amp;"),
    `${whole}.`,
    `${whole})`,
    `?from=chat${whole.replace("#", "%23")}`,
  ]) {
    await open(page, touched);
    await expect(page).toHaveURL(/#\/run\?s=[\w-]+&step=5&view=db2$/);
    await expect(firstName(page)).toHaveValue("18:00");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a link whose step or view is past repair says so, and does not show both lists", async ({ page }) => {
  const whole = link(preset("charging"), { step: 5, view: "db2" });
  for (const [damaged, cause] of [
    [whole.slice(0, -1), '"db"'],
    [whole.slice(0, -6), "view"],
    [whole.replace("db2", "db9"), "no database 9"],
    [whole.replace("step=5", "step=x"), 'step, "x"'],
  ]) {
    await open(page, damaged);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.locator(".set")).toHaveCount(1);
  }
});

for (const [manner, throws] of [
  ["with an error", true],
  ["in silence", false],
]) {
  test(`the address catches up after a write is refused ${manner}`, async ({ page }) => {
    await open(page);
    await page.evaluate((throws) => {
      history.replaceState = () => {
        delete history.replaceState;
        if (throws) throw new DOMException("too often", "SecurityError");
      };
    }, throws);
    await press(page, "Next step");
    await expect(page).toHaveURL(/&step=1$/);
  });
}

test("Share is there while presenting, with a code that fills most of the height", async ({ page }) => {
  await open(page, link(filmClub()));
  await press(page, "Present");
  await press(page, "Share");
  const code = page.getByRole("img", { name: "QR code" });
  await expect(code).toBeInViewport({ ratio: 1 });
  const { data, width, height } = PNG.sync.read(await code.screenshot());
  expect(height).toBeGreaterThan(600);
  expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(page.url());
});

test("work stored in the first format opens", async ({ page }) => {
  const stored =
    '{"version": 1, "items": [{"name": "Kept", "score": 1.5}], "client": ["Kept"], "server": ["Kept"], "seed": 1}';
  await page.addInitScript(
    (json) => location.host && localStorage.setItem("hushpick.work.v1", JSON.stringify(["{broken", json])),
    stored,
  );
  await open(page);
  await expect(firstName(page)).toHaveValue("Kept");
});

const BROKEN_STORAGE = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("no", "SecurityError");
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException("no", "QuotaExceededError");
    }),
};
for (const [kind, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`${kind} storage breaks nothing`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await open(page);
    await firstName(page).fill("Mine");
    await expect(page.getByRole("alert")).toContainText(`storage is ${kind}`);
    await page.reload();
    await expect(firstName(page)).toHaveValue("Mine");
  });
}

test("a bad link gets its cause and a working page", async ({ page }) => {
  const causes = [
    [link(preset("movie")).slice(0, 90), "cut off or damaged"],
    ["#/run?s=%%%", "cut off or damaged"],
    [link(preset("movie", { title: " ".repeat(2 ** 20) })), "past 1 MiB"],
    [link(preset("movie", { version: 2 })), "version 2"],
    [link(preset("movie", { client: ["Z"] })), '"Z"'],
    [link(preset("movie", { colour: 1 })), '"colour"'],
    ["#/nowhere", "no page"],
  ];
  for (const [fragment, cause] of causes) {
    await open(page, fragment);
    await expect(page.getByRole("alert")).toContainText(cause);
    await press(page, "Skip to end");
    await expectValues(page, { solution: "C, G" });
  }
});

test("a saved scenario file opens as the same run", async ({ page }) => {
  await open(page, link(preset("charging", { method: "packed", field: 11 }), { step: END }));
  const stage = await page.locator(".stage").textContent();
  await press(page, "Files");
  const saved = await download(page, button(page, "Save scenario"));
  await open(page, link(preset("movie")));
  await press(page, "Files");
  await field(page, "Open a scenario or table").setInputFiles(upload("saved.json", saved));
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await press(page, "Skip to end");
  await expect(page.locator(".stage")).toHaveText(stage);
});

test("the lesson plan's links open where it says", async ({ page }) => {
  const links = [...readFileSync(inProject("docs/teaching.md"), "utf8").matchAll(/^\[.+\]: .*?(#\/\S+) "(.+)"$/gm)];
  expect(links.length).toBeGreaterThan(4);
  for (const [, fragment, words] of links) {
    await open(page, fragment);
    await expect(page.locator("main")).toContainText(words);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});
