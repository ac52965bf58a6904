name: test

on:
  push:
  pull_request:
  workflow_dispatch:
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      # Other runs keep the fixed seed, so that a change is not failed by a case that it did not cause.
      - name: Take a fresh seed
        if: github.event_name == 'schedule'
        shell: bash
        run: |
          seed=$((RANDOM * 32768 + RANDOM))
          echo "READCODES_SEED=$seed" >>"$GITHUB_ENV"
          echo "The seed is $seed. To repeat this run: dotnet test -e READCODES_SEED=$seed" | tee -a "$GITHUB_STEP_SUMMARY"
      - run: dotnet test
