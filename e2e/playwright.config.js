import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";

export default defineConfig({
  outputDir: "../test-results",
  // scripts/test --all installs the other browsers, and sets this.
  grepInvert: process.env.HUSHPICK_MATRIX ? [] : /@matrix/,
  reporter: "list",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    actionTimeout: 15_000,
  },
});
