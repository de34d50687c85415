import { doesNotMatch, equal, match } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { findBrowser } from "../lib/browsers.js";
import { apt, machine, need, node } from "./machine.js";

const USE_NODE = need("need_node_packages; trunk build");
const NODE_18 = { ...apt("nodejs", "npm"), id: "echo 1000", sudo: "", node: node(18) };

function withNewNode(test, tools) {
  const made = machine(test, { ...NODE_18, ...tools });
  made.program("new/bin/node", node(22));
  made.program("new/bin/npm", "");
  execFileSync("tar", ["-czf", "new.tar.gz", "new"], { cwd: made.at(".") });
  return made;
}

const ROUTES = {
  npm: {
    npm: '[ "$1" != install ] || { mkdir -p "$6/node_modules" && cp -R "$HOME/new/bin" "$6/node_modules/.bin"; }',
  },
  PyPI: {
    node: null,
    npm: null,
    python3: '[ "$1" != -m ] || { mkdir -p "$4" && cp -R "$HOME/new/bin" "$4" && cp "$4"/bin/{npm,pip}; }',
  },
  "nodejs.org, when npm fails": { npm: "exit 1", curl: '[[ $* == *-linux-x64.tar.gz ]] && cat "$HOME/new.tar.gz"' },
};
for (const [route, tools] of Object.entries(ROUTES)) {
  test(`a new enough Node comes from ${route}, once and without root`, (t) => {
    const { run } = withNewNode(t, tools);
    const [first, second] = [run(USE_NODE), run(USE_NODE)];
    for (const { calls } of [first, second]) match(calls, /node=v22/);
    doesNotMatch(first.calls, /apt-get|sudo/);
    doesNotMatch(second.said, /Installing Node/);
  });
}

test("with no way to a Node, the message says what to install", (t) => {
  const { status, said } = withNewNode(t, { npm: "exit 1", curl: "exit 6" }).run(USE_NODE);
  equal(status, 1);
  match(said, /install Node.js 20 or later/);
});

test("serving and building need no Node", (t) => {
  const { run } = machine(t, { node: null, npm: null });
  equal(run("scripts/serve --release && scripts/serve --class && scripts/build").status, 0);
});

const NO_BROWSERS = { node: "exit 1" };
const BROWSERS = need("need_chromium; need_firefox; need_webkit");
const installed = ({ calls }) => calls.match(/(?<=--no-install-recommends ).*/g).join(" ");

test("Debian and Ubuntu each get the browser packages that they have", (t) => {
  for (const packages of [
    "chromium firefox-esr webkit2gtk-driver xvfb",
    "chromium-browser firefox webkitgtk-webdriver xvfb",
  ]) {
    equal(installed(machine(t, { ...NO_BROWSERS, ...apt(...packages.split(" ")) }).run(BROWSERS)), packages);
  }
});

test("a package that cannot be had is named, with the reason", (t) => {
  const said = (tools) => machine(t, { ...NO_BROWSERS, ...tools }).run(need("need_firefox")).said;
  match(said(apt("other")), /offers no firefox-esr or firefox/);
  match(said({ ...apt("firefox"), id: "echo 1000" }), /administrator.*firefox/);
  match(said({ uname: "echo Darwin" }), /install Firefox, or set FIREFOX/);
});

test("one broken apt source does not stop an install", (t) => {
  const { run } = machine(t, { ...NO_BROWSERS, ...apt("firefox"), "apt-get": '[ "$1" != update ]' });
  equal(installed(run(need("need_firefox"))), "firefox");
});

test("where WebKitGTK cannot be installed, its tests are skipped aloud", (t) => {
  const { status, said } = machine(t, { ...NO_BROWSERS, uname: "echo Darwin" }).run(
    need('need_webkit; [ "$HUSHPICK_SKIP_WEBKIT" ]'),
  );
  equal(status, 0);
  match(said, /WebKit tests will be skipped/);
});

// A Mac's own /Applications comes first in the search.
test(
  "browsers are found by variable, on PATH, and among applications",
  { skip: process.platform === "darwin" },
  (t) => {
    const { at, write } = machine(t);
    const env = { HOME: at("."), PATH: at("bin"), PROGRAMFILES: at("Program Files") };
    equal(findBrowser("firefox", env), undefined);
    for (const [browser, path] of [
      ["firefox", "Program Files/Mozilla Firefox/firefox.exe"],
      ["chromium", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
      ["chromium", "bin/chromium-browser"],
    ]) {
      write(path, "");
      equal(findBrowser(browser, env), at(path));
    }
    equal(findBrowser("chromium", { ...env, CHROMIUM: "/mine" }), "/mine");
  },
);
