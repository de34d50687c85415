// The system's own browsers, since Playwright's downloads are not always reachable.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string} variable
 * @param {string[]} names */
function locate(variable, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = process.env[variable] || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`None of ${names.join(", ")} is on PATH. Install one, or set ${variable} to its path.`);
  return path;
}

export const chromiumOptions = () => ({
  executablePath: locate("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});

export const firefoxPath = () => locate("FIREFOX", ["firefox-esr", "firefox"]);
