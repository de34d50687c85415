import { doesNotMatch, equal, match } from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { BINDGEN, apt, machine, need, rustc, trunk } from "./machine.js";

const BARE = { trunk: null, "wasm-bindgen": null };
const GET_TRUNK = need("need_trunk; trunk build");

for (const [version, used] of [
  ["0.21.14", "trunk"],
  ["0.21.100", "trunk"],
  ["0.22.1", "trunk"],
  ["0.21.9", "xtask"],
  ["0.23.0", "xtask"],
  ["1.0.0", "xtask"],
]) {
  test(`with Trunk ${version} installed, ${used} serves`, (t) => {
    const { calls } = machine(t, { trunk: trunk(version) }).run("scripts/serve");
    equal(calls.match(/^\w+(?= serve)/gm).join(), used);
    doesNotMatch(calls, /cargo install/);
  });
}

test("serving and building install neither Trunk nor wasm-bindgen", (t) => {
  const { status, calls } = machine(t, BARE).run("scripts/serve --release --port 9000 --address ::1 && scripts/build");
  equal(status, 0);
  match(calls, /xtask serve --release --port 9000 --address ::1\n/);
  doesNotMatch(calls, /cargo (b?)install/);
});

test("a class gets the release from xtask, even where Trunk is installed", (t) => {
  const { calls } = machine(t).run("scripts/serve --port 9000 --class");
  match(calls, /xtask build dist --release=true\n[^]*xtask class dist --port 9000\n/);
  doesNotMatch(calls, /trunk/);
});

test("wasm-bindgen must be the locked version", (t) => {
  const { calls } = machine(t, { "wasm-bindgen": "echo wasm-bindgen 0.2.78" }).run("scripts/serve");
  match(calls, new RegExp(`cargo install .* wasm-bindgen-cli@${BINDGEN}`));
});

test("missing tools are compiled once, lean, and in plain view", (t) => {
  const { run } = machine(t, BARE);
  const first = run(GET_TRUNK);
  equal(first.status, 0);
  equal(first.calls.match(/cargo install --debug .*--no-default-features --locked --bin/g).length, 2);
  doesNotMatch(first.calls, /--quiet/);
  doesNotMatch(run(GET_TRUNK).calls, /cargo install/);
});

test("a tool whose locked dependencies cannot be had is compiled with others", (t) => {
  const { status, calls } = machine(t, BARE).run(GET_TRUNK, { LOCK_FAILS: "1" });
  equal(status, 0);
  match(calls, /--locked --bin wasm-bindgen [^]*--no-default-features --bin wasm-bindgen /);
});

test("cargo-binstall is preferred, and what it cannot supply is compiled", (t) => {
  const { run, program } = machine(t, { ...BARE, "cargo-binstall": "" });
  program("prebuilt/trunk", trunk("0.21.14"));
  const { status, calls } = run(GET_TRUNK);
  equal(status, 0);
  doesNotMatch(calls, /cargo install .* trunk@/);
  match(calls, /cargo binstall .* wasm-bindgen-cli@[^]*cargo install .* wasm-bindgen-cli@/);
});

test("a prebuilt tool that does not run here is replaced", (t) => {
  const { run, program } = machine(t, { trunk: null, "cargo-binstall": "" });
  program("prebuilt/trunk", "echo 'GLIBC_2.39 not found' >&2; exit 1");
  match(run(GET_TRUNK).calls, /cargo install .*--force[^]*trunk 0.21.14 sees/);
});

test("libdeflate is steered round a compiler without evex512, and the user's flags are kept", (t) => {
  match(machine(t, { ...BARE, cc: "exit 1" }).run(GET_TRUNK, { CFLAGS: "-g" }).calls, /CFLAGS=-g -D__EVEX512__/);
  match(machine(t, BARE).run(GET_TRUNK, { CFLAGS: "-g" }).calls, /CFLAGS=-g *\n/);
});

test("any NO_COLOR reaches Trunk in a form that it takes", (t) => {
  const { run } = machine(t);
  for (const NO_COLOR of ["1", "yes", "", "true"]) {
    const { status, calls } = run("scripts/serve && scripts/build", { NO_COLOR });
    equal(status, 0, NO_COLOR);
    doesNotMatch(calls, /cargo install/);
  }
});

test("only a release build writes dist/", (t) => {
  const { run } = machine(t);
  match(run("scripts/serve --port 9000").calls, /trunk serve --offline --port 9000\n[^]* dist=target\/serve /);
  match(run("scripts/build --dev").calls, /xtask build target\/site --release=false\n/);
  match(run("scripts/build").calls, /xtask build dist --release=true\n/);
  match(run("scripts/build --typo").said, /Usage/);
});

test("lints are errors only up to the Rust that every workflow pins", (t) => {
  const folder = new URL("../../.github/workflows/", import.meta.url);
  const pinned = machine(t).run(need('say "$PINNED_RUST"')).said.slice(4).trim();
  for (const name of readdirSync(folder)) {
    equal(/RUSTUP_TOOLCHAIN: (.*)/.exec(readFileSync(new URL(name, folder), "utf8"))[1], pinned, name);
  }
  for (const [version, level] of Object.entries({ "1.89.0": "deny", [pinned]: "deny", "1.200.0": "warn" })) {
    equal(machine(t, { rustc: rustc(version) }).run(need('say "$(lint_level)"')).said, `==> ${level}\n`, version);
  }
});

test("a release is built on the stable compiler where rustup can add the target", (t) => {
  const { run, remove } = machine(t, { ...apt("rustc-web"), rustup: 'mkdir "$HOME/wasm-target"' });
  remove("wasm-target");
  const { calls } = run("scripts/build");
  match(calls, /rustup target add wasm32-unknown-unknown[^]* bootstrap= /);
  doesNotMatch(calls, /apt-get|rust-src/);
});

const OFFLINE_RUSTUP = { rustup: "echo 'error: no route to the mirror' >&2; exit 1" };

test("where rustup fails, its reason is shown and Debian's compiler stands in", (t) => {
  const dpkg = '[ "$1" = -L ] && printf "%s\\n" "$HOME"/debian/bin/{rustc,cargo}';
  const { run, remove, program } = machine(t, {
    ...OFFLINE_RUSTUP,
    ...apt("rustc-web", "cargo-web", "rust-web-src"),
    dpkg,
  });
  remove("wasm-target");
  for (const name of ["rustc", "cargo", "node"]) program(`debian/bin/${name}`, "echo old");
  const { said, calls } = run("scripts/build");
  match(said, /no route to the mirror/);
  match(calls, /apt-get install .* rustc-web cargo-web rust-web-src/);
  match(calls, /bootstrap=1 cargo=.*rustc-web\/bin\/cargo node=v20/);
});

test("without apt, a failing rustup ends with its reason and no word of Debian", (t) => {
  const { run, remove } = machine(t, OFFLINE_RUSTUP);
  remove("wasm-target");
  const { status, said } = run("scripts/serve");
  equal(status, 1);
  match(said, /no route to the mirror/);
  doesNotMatch(said, /Debian|rustc-web/);
});

test("a Rust that is missing, broken or old is named before anything is compiled", (t) => {
  const cases = [
    [{ cargo: null }, /rustup\.rs/],
    [{ rustc: "echo 'no default toolchain' >&2; exit 1" }, /no default toolchain/],
    [{ rustc: rustc("1.9.0") }, /Rust 1\.89 or later; this is 1\.9\.0/],
  ];
  for (const [tools, message] of cases) {
    const { status, said, calls } = machine(t, { ...BARE, ...tools }).run("scripts/serve");
    equal(status, 1);
    match(said, message);
    doesNotMatch(calls, /cargo (build|install)/);
  }
  equal(machine(t, { rustc: rustc("1.89.0") }).run("scripts/serve").status, 0);
});

test("each system is sent to its own linker", (t) => {
  const unlinked = { cc: null, rustc: `[ "$1" != - ] || exit 1\n${rustc("1.95.0")}` };
  const serve = (tools) => machine(t, tools).run("scripts/serve");
  match(serve({ ...unlinked, uname: "echo MINGW64_NT-10.0" }).said, /Visual Studio.*WSL/);
  match(serve({ ...unlinked, uname: "echo Darwin" }).said, /xcode-select/);
  match(serve({ ...unlinked, ...apt("build-essential") }).calls, /apt-get install .* build-essential/);
  match(serve({ cc: null, uname: "echo MINGW64_NT-10.0" }).calls, /trunk serve/);
});
