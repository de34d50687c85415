// The system's own browsers, since Playwright's downloads are not always reachable.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Each browser's variable, its commands, and its places in the applications folders of macOS and Windows. */
const BROWSERS = {
  chromium: {
    variable: "CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    applications: [
      "Chromium.app/Contents/MacOS/Chromium",
      "Google Chrome.app/Contents/MacOS/Google Chrome",
      "Google/Chrome/Application/chrome.exe",
    ],
  },
  firefox: {
    variable: "FIREFOX",
    commands: ["firefox-esr", "firefox"],
    applications: ["Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe"],
  },
  webkit: { variable: "WEBKIT_DRIVER", commands: ["WebKitWebDriver"], applications: [] },
};
/** @typedef {keyof typeof BROWSERS} Browser */

/** @type {(folders: (string | undefined)[], names: string[]) => string[]} */
const within = (folders, names) =>
  names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));

/** @param {Browser} browser */
export function findBrowser(browser, env = process.env) {
  const { variable, commands, applications } = BROWSERS[browser];
  const applicationFolders = [
    "/Applications",
    ...within([env.HOME], ["Applications"]),
    env.PROGRAMFILES,
    env.LOCALAPPDATA,
  ];
  const places = [...within((env.PATH ?? "").split(delimiter), commands), ...within(applicationFolders, applications)];
  return env[variable] || places.find(existsSync);
}

/** @param {Browser} browser */
export function browserPath(browser) {
  const path = findBrowser(browser);
  if (!path)
    throw new Error(`No ${browser} was found. Run scripts/test, or set ${BROWSERS[browser].variable} to its path.`);
  return path;
}

const UNWANTED_FEATURES = [
  // Each new window would spend seconds of processor time on its address bar, beside the page under test.
  ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"],
  // A spare process is of no use to the next test, which has a new profile.
  ["SpareRendererForSitePerProcess"],
  // This list replaces Playwright's own, so it must also stop the browser's calls home,
  ["AimEnabled", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PreconnectToSearch"],
  // and what gets in the way of driving it.
  ["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades", "PaintHolding"],
].flat();

/** Runs in a page. Yew pauses its drawing once 16 ms have passed by this clock, so on a busy machine a script
 * could read half of a new screen. With the clock stopped, each screen is drawn in one go. */
export function drawWithoutPauses() {
  const now = Date.now();
  Date.now = () => now;
}

export const chromiumOptions = () => ({
  executablePath: browserPath("chromium"),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    // Where there is no graphics card, Chromium would imitate one at great cost.
    "--disable-gpu",
    "--disable-sync",
    "--disable-quic",
    `--disable-features=${UNWANTED_FEATURES}`,
  ],
});
