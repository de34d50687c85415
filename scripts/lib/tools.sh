# shellcheck shell=bash
# Sourced by the scripts: finds or installs each tool, and moves to the repository's root.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TOOLS=${HUSHPICK_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/hushpick}
TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown
# Ahead of the system's folders, where the fallback compiler below also puts a cargo.
command -v rustup >/dev/null || PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
# Settings for wasm builds only; native builds stay on the usual toolchain.
WASM_ENV=()

say() { printf '==> %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

install_packages() {
  have apt-get || fail "Please install these, then run this again: $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  say "Installing system packages with apt-get (nothing will be removed): $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-remove --no-install-recommends "$@" >/dev/null
}

need_rust() {
  have cargo || fail "Hushpick needs Rust. Install it from https://rustup.rs, then run this again."
  have cc || install_packages build-essential
}

# need_crate COMMAND VERSION ARGUMENTS-FOR-CARGO-INSTALL...
need_crate() {
  local command=$1 version=$2 root=$TOOLS/$1-$2
  shift 2
  PATH=$root/bin:$PATH
  [ "$("$command" --version 2>/dev/null)" != "$command $version" ] || return 0
  say "Building $command $version into $root. This takes a few minutes, once."
  cargo install --quiet --debug --root "$root" "$@"
}

# Where rustup cannot add the target, Debian's rustc-web builds the standard library for it.
use_debian_compiler() {
  say "rustup cannot add $WASM_TARGET here, so Debian's rustc-web will build for it."
  local package compiler linker
  for package in rustc-web cargo-web rust-web-src; do
    dpkg -s "$package" >/dev/null 2>&1 || install_packages rustc-web cargo-web rust-web-src
  done
  compiler=$(dpkg -L rustc-web | grep '/bin/rustc$' | sed -n 1p)
  linker=$(find "$(rustc --print sysroot)" -name rust-lld | sed -n 1p)
  [ -n "$linker" ] || fail "No rust-lld was found. Install Rust with rustup, then run this again."
  WASM_ENV=(
    "PATH=$(dirname "$compiler"):$PATH"
    RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker"
    "CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/rustc-web"
  )
}

need_wasm_tools() {
  need_rust
  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_crate trunk "$TRUNK_VERSION" --locked "trunk@$TRUNK_VERSION"
  need_crate wasm-bindgen "$bindgen" "wasm-bindgen-cli@$bindgen" --bin wasm-bindgen
  if [ ! -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ]; then
    rustup target add "$WASM_TARGET" 2>/dev/null || use_debian_compiler
  fi
  fetch_crates
}

# Trunk runs offline, so that it takes its tools from PATH; cargo must have fetched by then. Only
# a fetch that names the target includes what a rebuilt standard library needs.
fetch_crates() {
  for_wasm cargo fetch --quiet --locked
  for_wasm cargo fetch --quiet --locked --target "$WASM_TARGET"
}

# For a release: rebuilds the standard library for size and drops panic messages, which takes an
# eighth off the page. The flags are unstable, so a toolchain that lacks them builds as usual.
prefer_small_wasm() {
  local flags=(-Zunstable-options -Cpanic=immediate-abort -Zlocation-detail=none) sources
  sources=$(for_wasm rustc --print sysroot)/lib/rustlib/src/rust/library
  if { [ -d "$sources" ] || rustup component add rust-src; } >/dev/null 2>&1 &&
    for_wasm env RUSTC_BOOTSTRAP=1 rustc "${flags[@]}" --print cfg >/dev/null 2>&1; then
    WASM_ENV+=(
      RUSTC_BOOTSTRAP=1
      "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
      CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size
      "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=${flags[*]}"
      "CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/small"
    )
    fetch_crates
  else
    say "This toolchain cannot rebuild the standard library, so the page will be larger."
  fi
}

for_wasm() { env ${WASM_ENV[@]+"${WASM_ENV[@]}"} "$@"; }

need_node_packages() {
  have node || install_packages nodejs npm
  have npm || install_packages npm
  node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' ||
    fail "Hushpick's build and tests need Node.js 20 or later; this is $(node --version)."
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing npm packages"
    npm ci --silent --no-audit --no-fund
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    install_packages chromium
}

need_firefox() {
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || install_packages firefox-esr
}

# need_python_packages NAME REQUIREMENTS...: a virtual environment, put first on PATH.
need_python_packages() {
  local home=$TOOLS/python-$1
  shift
  if [ "$(cat "$home/installed" 2>/dev/null)" != "$*" ]; then
    python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv
    say "Installing $* into $home"
    python3 -m venv --clear "$home"
    "$home/bin/pip" install --quiet "$@"
    echo "$*" >"$home/installed"
  fi
  PATH=$home/bin:$PATH
}
