import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";

export default defineConfig({
  outputDir: "../test-results",
  // scripts/test --all installs the other browsers, and sets this.
  testIgnore: process.env.HUSHPICK_ALL_BROWSERS ? [] : ["firefox.spec.js", "webkit.spec.js"],
  reporter: "list",
  fullyParallel: true,
  forbidOnly: true,
  // One more than a small machine has cores, since a test often waits for a frame.
  workers: 3,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    actionTimeout: 15_000,
  },
});
