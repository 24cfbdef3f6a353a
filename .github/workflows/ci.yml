name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        # The current LTS release, and the oldest that is supported.
        node: [26, 20]
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - name: No client is broken
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        # The first push of a branch has nothing before it.
        if: github.event.before != '0000000000000000000000000000000000000000'
        run: npm run contract:diff -- "$BASE"
      - name: Lint, stale generated files, types and tests
        run: bash .ci/run
