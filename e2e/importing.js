import { field, inProject, press } from "./fixtures.js";

export const sample = (name) => inProject(`crates/cli/tests/lists/${name}`);

export async function pick(page, ...files) {
  await press(page, "Files");
  await field(page, "Open a scenario or table").setInputFiles(files);
}
