// Finishes a Trunk build: names each module's files by their content, adds the service worker, and
// writes the whole app as one file. Given a folder from split-page.js, the site takes its page from
// there, and only the one file keeps Trunk's. Usage: node package-site.js FOLDER [SPLIT-PAGE]
import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CODE_FILE = /"\.\/(hushpick-[\w-]+\.(?:js|wasm))"/g;
// The modules that the service worker stores at the first visit. It stores any other at its first use.
const ALWAYS_STORED = /^hushpick-(app|part|jobs)\b/;
const PART = "hushpick-part-";
const PAGE_CODE = '"./hushpick-app.js", "./hushpick-app.wasm"';
// Not a preload link, which a browser may fail to match with the loader's request and so fetch twice.
const HEAD_START = `<script>
var hushpickHeadStart = {};
for (const url of [${PAGE_CODE}]) (hushpickHeadStart[url] = fetch(url)).catch(() => {});
</script>`;
const REGISTER = "<script>hushpickBoot.keepOffline();</script>";

const [folder, splitPage] = process.argv.slice(2);
/** @type {(name: string) => string} */
const path = (name) => join(folder, name);
/** @type {(content: Buffer | string, encoding: "base64" | "hex") => string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);
/** @type {(page: string) => string[]} */
const namesIn = (page) => [...new Set(Array.from(page.matchAll(CODE_FILE), ([, name]) => name))].sort();

const page = readFileSync(path("index.html"), "utf8").replace(REGISTER, "");
const named = namesIn(page);
const built = readdirSync(folder)
  .filter((name) => name.startsWith("hushpick-"))
  .sort();
if (built.length === 0 || named.join() !== built.join()) {
  throw new Error(`Trunk.toml must name each built file. It names [${named}], and Trunk built [${built}].`);
}

/** @type {(call: string, name: string) => string} */
const inline = (_, name) => `"data:application/octet-stream;base64,${readFileSync(path(name), "base64")}"`;
writeFileSync(path("hushpick.html"), page.replace(CODE_FILE, inline));

/** @param {string} source */
function withSplitPage(source) {
  built.filter((name) => name.startsWith("hushpick-app")).forEach((name) => rmSync(path(name)));
  cpSync(source, folder, { recursive: true });
  const parts = readdirSync(source).filter((name) => name.startsWith(PART));
  const urls = JSON.stringify(Object.fromEntries(parts.map((name) => [name.slice(PART.length), `./${name}`])));
  const load = `hushpickParts.locate(${urls});\nhushpickBoot.load(${PAGE_CODE})`;
  return page.replace(/hushpickBoot\.load\(.*?\)/, load).replace("</title>", `</title>${HEAD_START}`);
}

/** @type {typeof RELEASE.files} */
const files = {};
let hosted = splitPage ? withSplitPage(splitPage) : page;
for (const name of namesIn(hosted)) {
  const content = readFileSync(path(name));
  const [, module, extension] = /^(.*?)(?:-[0-9a-f]{8,16})?(?:_bg)?\.(\w+)$/.exec(name) ?? [];
  const hashed = `${module}-${digest(content, "hex").slice(0, 16)}.${extension}`;
  renameSync(path(name), path(hashed));
  files[hashed] = { module, integrity: `sha256-${digest(content, "base64")}`, always: ALWAYS_STORED.test(module) };
  hosted = hosted.replaceAll(`"./${name}"`, `"./${hashed}"`);
}
const end = hosted.lastIndexOf("</body>");
writeFileSync(path("index.html"), hosted.slice(0, end) + REGISTER + hosted.slice(end));

const worker = readFileSync(new URL("../../static/service-worker.js", import.meta.url));
const release = JSON.stringify({ version: digest(hosted, "hex"), files });
writeFileSync(path("service-worker.js"), `const RELEASE = ${release};\n${worker}`);
