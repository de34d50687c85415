import { doesNotMatch, equal, match } from "node:assert/strict";
import { test } from "node:test";
import { BINDGEN, apt, machine, rustc, trunk } from "./machine.js";

const BARE = { trunk: null, "wasm-bindgen": null };

for (const [version, used] of [
  ["0.21.14", "0.21.14"],
  ["0.21.100", "0.21.100"],
  ["0.22.1", "0.22.1"],
  ["0.21.9", "0.21.14"],
  ["0.23.0", "0.21.14"],
  ["1.0.0", "0.21.14"],
]) {
  test(`with Trunk ${version} installed, ${used} serves`, (t) => {
    const { calls } = machine(t, { trunk: trunk(version) }).run("scripts/serve");
    match(calls, new RegExp(`trunk ${used} sees`));
    equal(calls.includes("cargo install"), version !== used);
  });
}

test("wasm-bindgen must be the locked version", (t) => {
  const { calls } = machine(t, { "wasm-bindgen": "echo wasm-bindgen 0.2.78" }).run("scripts/serve");
  match(calls, new RegExp(`cargo install .* wasm-bindgen-cli@${BINDGEN}`));
});

test("missing tools are compiled once, lean, and in plain view", (t) => {
  const { run } = machine(t, BARE);
  const first = run("scripts/serve");
  equal(first.status, 0);
  equal(first.calls.match(/cargo install --debug .*--no-default-features --locked --bin/g).length, 2);
  doesNotMatch(first.calls, /--quiet/);
  doesNotMatch(run("scripts/serve").calls, /cargo install/);
});

test("a tool whose locked dependencies cannot be had is compiled with others", (t) => {
  const { status, calls } = machine(t, BARE).run("scripts/serve", { LOCK_FAILS: "1" });
  equal(status, 0);
  match(calls, /--locked --bin wasm-bindgen [^]*--no-default-features --bin wasm-bindgen /);
});

test("cargo-binstall is preferred, and what it cannot supply is compiled", (t) => {
  const { run, program } = machine(t, { ...BARE, "cargo-binstall": "" });
  program("prebuilt/trunk", trunk("0.21.14"));
  const { status, calls } = run("scripts/serve");
  equal(status, 0);
  doesNotMatch(calls, /cargo install .* trunk@/);
  match(calls, /cargo binstall .* wasm-bindgen-cli@[^]*cargo install .* wasm-bindgen-cli@/);
});

test("a prebuilt tool that does not run here is replaced", (t) => {
  const { run, program } = machine(t, { trunk: null, "cargo-binstall": "" });
  program("prebuilt/trunk", "echo 'GLIBC_2.39 not found' >&2; exit 1");
  match(run("scripts/serve").calls, /cargo install .*--force[^]*trunk 0.21.14 sees/);
});

test("libdeflate is steered round a compiler without evex512, and the user's flags are kept", (t) => {
  match(machine(t, { ...BARE, cc: "exit 1" }).run("scripts/serve", { CFLAGS: "-g" }).calls, /CFLAGS=-g -D__EVEX512__/);
  match(machine(t, BARE).run("scripts/serve", { CFLAGS: "-g" }).calls, /CFLAGS=-g *\n/);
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
  match(run("scripts/build --dev").calls, /trunk build --release=false .* --dist target\/site\n/);
  match(run("scripts/build").calls, /trunk build --release=true .* --dist dist\n/);
  match(run("scripts/build --typo").said, /Usage/);
});

test("only a release needs wasm-split, which is compiled once", (t) => {
  const { run, program } = machine(t, { "wasm-split-cli": null });
  doesNotMatch(run("scripts/serve && scripts/build --dev").calls, /split/);
  program("source/wasm-split-cli", "");
  const [first, second] = [run("scripts/build"), run("scripts/build")];
  match(first.calls, /cargo install .* --features build-binary[^]*--features split[^]*wasm-split-cli target\//);
  equal(second.status, 0);
  doesNotMatch(second.calls, /cargo install/);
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
    doesNotMatch(calls, /cargo install/);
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
