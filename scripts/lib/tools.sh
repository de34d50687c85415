# shellcheck shell=bash
# Sourced by the scripts: moves to the repository's root, and defines a `need_…` for each tool.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TOOLS=${HUSHPICK_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/hushpick}
# By convention any text turns colour off, but Trunk stops at all except "true" and "false".
if [ -n "${NO_COLOR:-}" ]; then
  export NO_COLOR=true
  unset TRUNK_COLOR
else
  unset NO_COLOR
fi

# shellcheck source=scripts/lib/system.sh
. scripts/lib/system.sh
# shellcheck source=scripts/lib/rust.sh
. scripts/lib/rust.sh
# shellcheck source=scripts/lib/node.sh
. scripts/lib/node.sh
