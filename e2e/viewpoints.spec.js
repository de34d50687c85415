import { END, atEveryStep, expect, expectValues, field, link, open, preset, test } from "./fixtures.js";

// The whole page at every step, with the messages open. Only the answers' values may be blanked.
async function everyStepOf(page, scenario, view, blankAnswers) {
  await open(page, link(scenario, { view, step: END }));
  await page.locator(".disclosure").click();
  await page.keyboard.press("Home");
  return atEveryStep(page, () =>
    page.locator("#app").evaluate((app, blank) => {
      const copy = app.cloneNode(true);
      if (blank) copy.querySelectorAll(".answer-value").forEach((answer) => answer.replaceChildren());
      // Where a packet sets out from is a measurement of the layout.
      copy.querySelectorAll(".stage *").forEach((part) => part.style.removeProperty("--from"));
      return (
        copy.innerHTML.replaceAll(' style=""', "") +
        [...app.querySelectorAll("input, select")].map((control) => control.value).join()
      );
    }, blankAnswers),
  );
}

const movie = (changes) => preset("movie", { title: "Two servers", ...changes });
const OTHER_SERVER = { server: ["C", "E", "F", "G", "H"] };

test("the client's viewpoint is the same for two server sets with one result", async ({ page }) => {
  const [first, second] = [
    await everyStepOf(page, movie(), "client", true),
    await everyStepOf(page, movie(OTHER_SERVER), "client", true),
  ];
  expect(first).toHaveLength(22);
  expect(second).toEqual(first);
});

test("that comparison can fail: the all-seeing view differs", async ({ page }) => {
  const [first, second] = [
    await everyStepOf(page, movie(), "everyone", true),
    await everyStepOf(page, movie(OTHER_SERVER), "everyone", true),
  ];
  expect(second[0]).not.toEqual(first[0]);
  await page.keyboard.press("Home");
  await expect(page.getByTestId("equation")).toContainText("all-seeing");
});

test("before the client has asked, its viewpoint is the same whatever the server has", async ({ page }) => {
  const opening = async (server) => {
    await open(page, link(movie({ server }), { view: "client", step: 4 }));
    return page.locator(".stage, .run-map, .run-figures").allTextContents();
  };
  expect(await opening(["A", "B", "C", "E", "G"])).toEqual(await opening(["B", "D", "E", "F", "H"]));
});

test("database 1 has the same viewpoint for two padded client sets with one result", async ({ page }) => {
  const first = await everyStepOf(page, movie({ padded: true }), "db1", false);
  expect(await everyStepOf(page, movie({ padded: true, client: ["C", "E", "F", "G"] }), "db1", false)).toEqual(first);
  await expect(page.locator(".client .cell, #database-2 .cell, .ringed, .client .tick")).toHaveCount(0);
  await expect(page.getByTestId("rank")).toHaveCount(0);
});

for (const [method, steps] of Object.entries({ sweep: 8, sealed: 5 })) {
  test(`under ${method}, database 1 has the same viewpoint for two client sets with one result`, async ({ page }) => {
    const first = await everyStepOf(page, movie({ method }), "db1", false);
    expect(first).toHaveLength(steps);
    expect(await everyStepOf(page, movie({ method, client: ["C", "F", "G"] }), "db1", false)).toEqual(first);
  });
}

test("the viewpoint can be changed at any step", async ({ page }) => {
  await open(page, link(movie(), { step: END }));
  await field(page, "Viewpoint").selectOption("client");
  await expect(page.locator(".server .set")).toHaveCount(0);
  await field(page, "Viewpoint").selectOption("db3");
  await expectValues(page, { received: 1, solution: "C, G" });
});
