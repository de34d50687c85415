// What any build must pass, Trunk's too. scripts/check-site runs only this.
import { expectWorking, pageDriver } from "./anywhere.js";
import { open, test } from "./fixtures.js";

test("the site runs the movie example, charts and imports", async ({ page }) => {
  await open(page);
  await expectWorking(pageDriver(page));
});
