// WebKit is the engine of every iPhone's browser. Playwright drives only its own build; WebDriver drives the system's.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { browserPath } from "../scripts/lib/browsers.js";
import { expectWorking, singleFileAlone } from "./anywhere.js";
import { test as base, expect, matrix } from "./fixtures.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function command(method, url, body) {
  const response = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(60_000),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

const test = base.extend({
  // WebKitGTK has no headless mode.
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern
  display: async ({}, use) => {
    const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    await once(screen, "spawn");
    const [number] = await once(screen.stdout, "data");
    await use(`:${parseInt(number)}`);
    screen.kill();
  },

  webDriver: async ({ display }, use, info) => {
    const port = await freePort();
    const [XDG_CACHE_HOME, XDG_DATA_HOME] = [info.outputPath("cache"), info.outputPath("data")];
    const env = {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: "x11",
      XDG_CACHE_HOME,
      XDG_DATA_HOME,
    };
    const server = spawn(browserPath("webkit"), [`--port=${port}`], { env, stdio: "ignore" });
    const url = `http://127.0.0.1:${port}`;
    try {
      await expect(() => command("GET", `${url}/status`)).toPass({ timeout: 30_000 });
      await use(url);
    } finally {
      server.kill();
    }
  },

  webkit: async ({ webDriver }, use, info) => {
    const { sessionId } = await command("POST", `${webDriver}/session`, { capabilities: {} });
    const session = `${webDriver}/session/${sessionId}`;
    const post = (path, body = {}) => command("POST", `${session}/${path}`, body);
    const evaluate = (inPage, argument) =>
      post("execute/sync", { script: `return (${inPage})(...arguments)`, args: [argument] });
    await post("window/rect", { width: 1366, height: 850 });
    await use({
      goto: (url) => post("url", { url }),
      evaluate,
      click: async (inPage, argument) => post(`element/${Object.values(await evaluate(inPage, argument))[0]}/click`),
    });
    writeFileSync(info.outputPath("webkit.png"), await command("GET", `${session}/screenshot`), "base64");
    await command("DELETE", session);
  },
});

test.skip(Boolean(process.env.HUSHPICK_SKIP_WEBKIT), "This system has no WebKitGTK");

for (const form of ["the site", "the single file"]) {
  test(`WebKit runs, charts and imports in ${form}`, matrix(), async ({ webkit, site }, info) => {
    await webkit.goto(form === "the site" ? site.url : singleFileAlone(info));
    await expectWorking(webkit);
  });
}
