# This workflow has not run yet. docs/platforms.md says what has.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          check-latest: true
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run

  # The other tests use tools that Windows lacks, such as signals and shell scripts.
  main-flows:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20.20.0, 22.13.0, 24, latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # With no install before it, as a learner would begin.
      - run: npm start
      - run: npm run test:flows
      - run: node bin/reprise.js verify
