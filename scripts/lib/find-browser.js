// Succeeds if the tests would find this browser. Usage: node find-browser.js chromium|firefox|webkit
import { findBrowser } from "./browsers.js";

process.exitCode = findBrowser(/** @type {import("./browsers.js").Browser} */ (process.argv[2])) ? 0 : 1;
