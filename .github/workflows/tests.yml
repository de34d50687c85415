name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # The same as PINNED_RUST in scripts/lib/rust.sh.
  RUSTUP_TOOLCHAIN: 1.95.0

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - uses: actions/cache@v6
        with:
          path: ~/.cache/hushpick
          key: test-tools-${{ runner.os }}-${{ hashFiles('scripts/lib/*.sh', 'scripts/test', 'Cargo.lock') }}
          restore-keys: test-tools-${{ runner.os }}-
      - run: scripts/test --all
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-results
          path: test-results
          retention-days: 7
