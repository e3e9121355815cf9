name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The scripts take their cross compilers and emulators from Debian 12.
    container: rust:1.95-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # The API is compared with the last release.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: rustup component add rustfmt clippy
      - uses: actions/cache@v4
        with:
          path: ~/.cache/glcd
          key: tools-${{ hashFiles('tools/**') }}
          restore-keys: tools-
      - run: .ci/run
