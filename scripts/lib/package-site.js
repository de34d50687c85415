// Finishes a Trunk build: hashes the worker's file names, adds the service worker, and writes the
// whole app as one file. Usage: node package-site.js FOLDER
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CODE_FILE = /"\.\/(hushpick-[\w-]+\.(?:js|wasm))"/g;
// After the start, so that storing the site does not compete with loading it.
const REGISTER = `<script>
addEventListener("hushpick-started", () => navigator.serviceWorker?.register("service-worker.js").catch(() => {}));
</script>`;

/** @type {(name: string) => string} */
const path = (name) => join(process.argv[2], name);
/** @type {(content: Buffer | string, encoding: "base64" | "hex") => string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

const page = readFileSync(path("index.html"), "utf8");
if (page.match(CODE_FILE)?.length !== 4) throw new Error("index.html does not load the app as Trunk.toml describes");

/** @type {(call: string, name: string) => string} */
const inline = (_, name) => `"data:application/octet-stream;base64,${readFileSync(path(name), "base64")}"`;
writeFileSync(path("hushpick.html"), page.replace(CODE_FILE, inline));

/** @type {Record<string, string>} */
const files = {};
const hosted = page.replace(CODE_FILE, (_, name) => {
  const content = readFileSync(path(name));
  const hashed = name.replace(/^(hushpick-[a-z]+)[^.]*/, `$1-${digest(content, "hex").slice(0, 16)}`);
  renameSync(path(name), path(hashed));
  files[hashed] = `sha256-${digest(content, "base64")}`;
  return `"./${hashed}"`;
});
writeFileSync(path("index.html"), hosted.replace("</head>", `${REGISTER}</head>`));

const worker = readFileSync(new URL("../../static/service-worker.js", import.meta.url));
const release = JSON.stringify({ version: digest(hosted, "hex"), files });
writeFileSync(path("service-worker.js"), `const RELEASE = ${release};\n${worker}`);
