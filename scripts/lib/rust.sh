# shellcheck shell=bash
# Rust, its wasm target, and the tools that come as crates.

TRUNK_VERSION=0.21.14
TRUNK_TOO_NEW=0.23.0
# The Rust of the workflows. A newer one may bring new lints, so it only warns of them.
PINNED_RUST=1.95.0
WASM_TARGET=wasm32-unknown-unknown
export XTASK=${CARGO_TARGET_DIR:-$PWD/target}/debug/xtask
# Settings for wasm builds only; native builds stay on the usual toolchain.
WASM_ENV=()
# Ahead of the system's folders, where the fallback compiler below also puts a cargo.
have rustup || PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH

# Whether version $1 comes before version $2.
is_older() { [ "$1" != "$2" ] && [ "$(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n -k3,3n | sed -n 1p)" = "$1" ]; }

version_of() { "$1" --version 2>/dev/null | sed -n '1s/^[^ ]* \([0-9][0-9.]*\).*/\1/p' || true; }

can_link() {
  local folder status=0
  folder=$(mktemp -d)
  rustc - --out-dir "$folder" <<<'fn main() {}' || status=$?
  rm -rf "$folder"
  return "$status"
}

need_rust() {
  have cargo || fail "Hushpick needs Rust. Install it from https://rustup.rs, then run this again."
  # With no toolchain chosen, rustup's own words say what to do.
  rustc --version >/dev/null || fail "rustc does not run; its reason is above."
  local found wanted
  found=$(version_of rustc)
  wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  ! is_older "$found" "$wanted" || fail "Hushpick needs Rust $wanted or later; this is $found. Run: rustup update"
  case $SYSTEM in
    linux) have "${CC:-cc}" || install_packages build-essential ;;
    macos) can_link || fail "Rust needs Apple's command line tools. Run: xcode-select --install" ;;
    windows) can_link || fail "Rust needs Visual Studio's C++ Build Tools. Install them, or use WSL: see docs/setup.md." ;;
  esac
}

lint_level() { if is_older "$PINNED_RUST" "$(version_of rustc)"; then echo warn; else echo deny; fi; }

need_component() {
  cargo "${1#rust}" --version >/dev/null 2>&1 || rustup component add "$1"
}

# suits COMMAND VERSION TOO-NEW: exactly that version, or if TOO-NEW is given, any from there up to it.
suits() {
  local found
  found=$(version_of "$1")
  [ "$found" = "$2" ] || { [ -n "$found" ] && [ -n "$3" ] && is_older "$2" "$found" && is_older "$found" "$3"; }
}

# Trunk's libdeflate names a processor feature that GCC 16 has dropped, unless this macro is set.
c_flags() {
  "${CC:-cc}" -x c -S -o - - <<<'__attribute__((target("no-evex512"))) void f(void) {}' >/dev/null 2>&1 ||
    echo -D__EVEX512__
}

# The default features are TLS and update checks, which an offline build never uses.
compile_crate() {
  CFLAGS="${CFLAGS:-} $(c_flags)" CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 \
    cargo install --debug --force --no-default-features "$@"
}

# need_crate CRATE COMMAND VERSION [TOO-NEW]: the one installed, else a prebuilt one, else compiled.
need_crate() {
  local crate=$1 command=$2 version=$3 too_new=${4:-} root=$TOOLS/$2-$3
  suits "$command" "$version" "$too_new" && return
  PATH=$root/bin:$PATH
  suits "$command" "$version" "" && return
  if have cargo-binstall; then
    say "Fetching a prebuilt $command $version into $root"
    cargo binstall --no-confirm --force --disable-telemetry --strategies crate-meta-data --root "$root" "$crate@$version" &&
      hash -r && suits "$command" "$version" "" && return
    say "No prebuilt $command runs here."
  fi
  have cargo-binstall || say "With cargo-binstall installed, a prebuilt $command would be fetched instead."
  say "Compiling $command $version into $root. This takes minutes, once."
  local arguments=(--bin "$command" --target-dir "$root/build" --root "$root" "$crate@$version")
  if ! compile_crate --locked "${arguments[@]}"; then
    say "Trying newer dependencies, in case a locked one is not to be had or does not compile here."
    compile_crate "${arguments[@]}" || fail "$command did not compile; the reason is above."
  fi
  # Kept until now, so that an interrupted run carries on.
  rm -rf "$root/build"
  hash -r
}

have_debian_compiler() { dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1; }

# Debian's rustc-web comes with the standard library's source, so it can build that for wasm.
use_debian_compiler() {
  local target=${CARGO_TARGET_DIR:-$PWD/target}/rustc-web compiler linker
  linker=$(find "$(rustc --print sysroot)" -name rust-lld | sed -n 1p)
  [ -n "$linker" ] || fail "This Rust has no $WASM_TARGET target. Install Rust from https://rustup.rs, then run this again."
  say "Without that target, Debian's rustc-web builds the standard library for it, with unstable flags."
  have_debian_compiler || install_packages rustc-web cargo-web rust-web-src
  # A folder for these two alone, since putting /usr/bin first would bring back an old Node or Trunk.
  mkdir -p "$target/bin"
  compiler=$(dpkg -L rustc-web | grep '/bin/rustc$' | sed -n 1p)
  ln -sf "$compiler" "${compiler%rustc}cargo" "$target/bin/"
  WASM_ENV=(
    "PATH=$target/bin:$PATH"
    RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker"
    "CARGO_TARGET_DIR=$target"
  )
}

have_wasm_target() { [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ]; }

need_wasm_target() {
  have_wasm_target && return
  if have rustup; then
    say "Adding the $WASM_TARGET target"
    rustup target add "$WASM_TARGET" && have_wasm_target && return
    say "rustup could not add it; its reason is above."
  else
    say "This Rust has no $WASM_TARGET target, and there is no rustup to add it."
  fi
  have_apt || fail "Add the target, with rustup or from where your Rust came, then run this again."
  use_debian_compiler
}

need_xtask() {
  need_rust
  need_wasm_target
  cargo build --locked --package xtask
}

have_trunk() { suits trunk "$TRUNK_VERSION" "$TRUNK_TOO_NEW"; }

need_trunk() {
  need_rust
  need_crate trunk trunk "$TRUNK_VERSION" "$TRUNK_TOO_NEW"
  need_crate wasm-bindgen-cli wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
  need_wasm_target
  # Trunk runs offline, so that it takes its tools from PATH; cargo must have fetched by then. Only
  # a fetch that names the target includes what a rebuilt standard library needs.
  for_wasm cargo fetch --locked
  for_wasm cargo fetch --locked --target "$WASM_TARGET"
}

for_wasm() { env ${WASM_ENV[@]+"${WASM_ENV[@]}"} "$@"; }
