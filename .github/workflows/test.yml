name: Test

# A push to main runs this through release.yml.
on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: bash .ci/run lint

  # Fetches once for all the jobs that read the data. If a source fails, this job is red, and the others run without it.
  reference:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - id: cache
        uses: actions/cache/restore@v4
        with:
          path: ${{ runner.temp }}/reference
          key: reference-${{ hashFiles('scripts/reference/*.json') }}-whole
      - id: fetch
        if: steps.cache.outputs.cache-hit != 'true'
        run: npm run reference -- "$RUNNER_TEMP/reference"
      # A cache cannot be replaced, so a folder that lacks a source is saved under a key of its own.
      - if: ${{ !cancelled() && steps.fetch.outcome != 'skipped' }}
        uses: actions/cache/save@v4
        with:
          path: ${{ runner.temp }}/reference
          key: reference-${{ hashFiles('scripts/reference/*.json') }}-${{ steps.fetch.outcome == 'success' && 'whole' || format('part-{0}-{1}', github.run_id, github.run_attempt) }}

  # As in a fresh clone: with Node alone, and no reference data.
  quick:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run quick

  integration:
    needs: [lint, quick, reference]
    if: ${{ !cancelled() && needs.lint.result == 'success' && needs.quick.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
        with:
          # The check against the releases builds older commits.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/cache/restore@v4
        with:
          path: ${{ runner.temp }}/reference
          key: reference-${{ hashFiles('scripts/reference/*.json') }}-whole
          restore-keys: reference-${{ hashFiles('scripts/reference/*.json') }}-part-
          fail-on-cache-miss: ${{ needs.reference.result == 'success' }}
      # The quick tests run again, since some of them read the data too.
      - run: bash .ci/run integration quick
        env:
          CHROMIUM: /usr/bin/google-chrome
          IMF_REFERENCE_DIR: ${{ runner.temp }}/reference
