// Turns what wasm-split and wasm-bindgen wrote into the page's files: one script, as the loader in
// static/boot.js takes it, and each module optimised. Usage: node split-page.js FOLDER
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";

const WASM_OPT = createRequire(import.meta.url).resolve("binaryen/bin/wasm-opt");
// Merged look-alikes and wider inlining are larger as they stand, but not once compressed.
const FOR_SIZE = ["-Oz", "--skip-pass=merge-similar-functions", "-ocimfs", "40"];
const FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"];

const folder = process.argv[2];
const done = join(folder, "done");
mkdirSync(done);

await build({
  stdin: { contents: 'import start from "./main.js"; globalThis.wasm_bindgen = start;', resolveDir: folder },
  bundle: true,
  minify: true,
  // The parts get hashed names, so the loader's requests go through static/parts.js.
  define: { fetch: "hushpickParts.fetch", "import.meta.url": '"part:/"' },
  // wasm-bindgen names the loader once for each part.
  logOverride: { "duplicate-object-key": "silent" },
  outfile: join(done, "hushpick-app.js"),
});

/** @param {string} file */
function optimise(file) {
  const name = file === "main_bg.wasm" ? "hushpick-app.wasm" : `hushpick-part-${file}`;
  const flags = [...FOR_SIZE, ...FEATURES.map((feature) => `--enable-${feature}`)];
  return promisify(execFile)(process.execPath, [WASM_OPT, ...flags, join(folder, file), "-o", join(done, name)]);
}
const parts = readdirSync(folder).filter((file) => /^(split|chunk)_.*\.wasm$/.test(file));
async function optimiseParts() {
  for (const part of parts) await optimise(part);
}
await Promise.all([optimise("main_bg.wasm"), optimiseParts()]);
