import { expectValues, field, inProject, press } from "./fixtures.js";

export const sample = (name) => inProject(`crates/cli/tests/lists/${name}`);

export async function pick(page, ...files) {
  await press(page, "Files");
  await field(page, "Open a scenario or table").setInputFiles(files);
}

export async function acceptAndFinish(page, solution) {
  await press(page, "Use this data");
  await press(page, "Skip to end");
  await expectValues(page, { solution });
}
