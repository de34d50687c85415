// Finishes a Trunk build: adds the service worker, and writes the whole app as one file.
// Usage: node package-site.js FOLDER
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const LOAD_CALL = /hushpickHost\.load\("\.\/([^"]+)", "\.\/([^"]+)"\)/;
// After the start, so that storing the site does not compete with loading it.
const REGISTER = `addEventListener("hushpick-started", () => navigator.serviceWorker?.register("service-worker.js").catch(() => {}));`;

const folder = process.argv[2];
/** @type {(name: string) => Buffer} */
const read = (name) => readFileSync(join(folder, name));
/** @type {(content: Buffer) => string} */
const digest = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;
/** @type {(name: string) => string} */
const dataUrl = (name) => `data:application/octet-stream;base64,${read(name).toString("base64")}`;

const page = read("index.html").toString();
const [call, glue, wasm] = page.match(LOAD_CALL) ?? [];
if (!call) throw new Error(`${folder}/index.html does not load the app as Trunk.toml describes`);

const release = { version: digest(read("index.html")), files: { [glue]: digest(read(glue)), [wasm]: digest(read(wasm)) } };
const worker = readFileSync(new URL("../../static/service-worker.js", import.meta.url));
writeFileSync(join(folder, "service-worker.js"), `const RELEASE = ${JSON.stringify(release)};\n${worker}`);
writeFileSync(join(folder, "index.html"), page.replace(call, REGISTER + call));
writeFileSync(join(folder, "hushpick.html"), page.replace(call, `hushpickHost.load("${dataUrl(glue)}", "${dataUrl(wasm)}")`));
