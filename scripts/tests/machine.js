// A made-up machine: a copy of the scripts, and a PATH of basic utilities and fake tools that log their calls.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const UTILITIES =
  "bash cat chmod cp dirname env find grep gzip ln mkdir mktemp printenv rm sed sort tar touch tr".split(" ");
const real = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

export const BINDGEN = "0.2.77";

const logSurroundings = (name) =>
  `echo "${name} sees dist=\${TRUNK_BUILD_DIST:-} bootstrap=\${RUSTC_BOOTSTRAP:-} cargo=$(command -v cargo) node=$(node --version)" >>"$LOG"`;

// Like Trunk, it stops at any NO_COLOR but "true" and "false".
export const trunk = (version) => `
  case \${NO_COLOR-true} in true | false) ;; *) exit 2 ;; esac
  [ "$1" != --version ] || { echo "trunk ${version}"; exit; }
  ${logSurroundings(`trunk ${version}`)}`;

export const node = (major) => `
  case $1 in --version) echo v${major} ;; -e) [[ $2 =~ \\>=\\ ([0-9]+) ]] && ((${major} >= BASH_REMATCH[1])) ;; esac`;

export const rustc = (version) => `
  case $* in
    --version) echo "rustc ${version} (abc 2025-01-01)" ;;
    *target-libdir*) echo "$HOME/wasm-target" ;;
    *sysroot*) echo "$HOME/sysroot" ;;
  esac`;

// Cargo copies what it builds or installs from a shelf, if it is there.
const CARGO = `
  [[ $* != "build "*xtask ]] || { mkdir -p target/debug && cp "$HOME/source/xtask" target/debug; }
  case $1 in install) shelf=source ;; binstall) shelf=prebuilt ;; *) exit 0 ;; esac
  [[ -z $LOCK_FAILS || $* != *--locked* ]] || exit 101
  echo "CFLAGS=\${CFLAGS:-}" >>"$LOG"
  [[ $* =~ --bin\\ ([^ ]+) ]] && command=\${BASH_REMATCH[1]}
  while [ "$1" != --root ]; do shift; done
  mkdir -p "$2/bin"
  name=\${3%@*}
  cp "$HOME/$shelf/\${command:-\${name%-cli}}" "$2/bin"`;

// A command that calls one of the scripts' own functions.
export const need = (what) => `set -euo pipefail; . scripts/lib/tools.sh; ${what}`;

// A Linux machine that has everything. Each change replaces a tool's body, or with null removes the tool.
export function machine(test, changes = {}) {
  const home = mkdtempSync(join(tmpdir(), "hushpick set-up "));
  test.after(() => rmSync(home, { recursive: true }));
  const at = (path) => join(home, path);
  const write = (path, text) => {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text, { mode: 0o755 });
  };
  const program = (path, body) => write(path, `#!${real("bash")}\necho "\${0##*/} $*" >>"$LOG"\n${body}\n`);

  cpSync(fileURLToPath(new URL("..", import.meta.url)), at("project/scripts"), { recursive: true });
  write("project/Cargo.toml", 'rust-version = "1.89"\n');
  write("project/Cargo.lock", `name = "wasm-bindgen"\nversion = "${BINDGEN}"\n`);
  write("wasm-target/libstd", "");
  write("sysroot/rust-lld", "");
  const crates = { trunk: trunk("0.21.14"), "wasm-bindgen": `echo wasm-bindgen ${BINDGEN}` };
  for (const [name, body] of Object.entries(crates)) program(`source/${name}`, body);
  program("source/xtask", logSurroundings("xtask"));
  const system = {
    uname: '[ "$1" = -s ] && echo Linux || echo Linux x86_64',
    id: "echo 0",
    cc: "",
    npm: "",
    node: node(20),
  };
  const tools = { ...system, ...crates, cargo: CARGO, rustc: rustc("1.95.0"), rustup: "", ...changes };
  for (const [name, body] of Object.entries(tools)) if (body !== null) program(`bin/${name}`, body);
  for (const name of UTILITIES) symlinkSync(real(name), at(`bin/${name}`));

  return {
    at,
    write,
    program,
    remove: (path) => rmSync(at(path), { recursive: true }),
    run(command, variables = {}) {
      write("log", "");
      const env = { HOME: home, PATH: at("bin"), LOG: at("log"), ...variables };
      const { status, stderr } = spawnSync(real("bash"), ["-c", command], {
        cwd: at("project"),
        env,
        encoding: "utf8",
        stdio: ["ignore", "pipe", "pipe"],
      });
      return { status, said: stderr, calls: readFileSync(at("log"), "utf8") };
    },
  };
}

// The tools of a system whose apt offers these packages.
export const apt = (...offered) => ({
  "apt-get": "",
  "apt-cache": `case $2 in ${offered.join(" | ")}) echo "  Candidate: 1.0" ;; *) echo "  Candidate: (none)" ;; esac`,
});
