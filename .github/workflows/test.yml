# This workflow passes actionlint, but it has not been run.
name: Test and bundle

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  debian:
    name: Lint and test with every typesetting program
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - run: |
          apt-get update -q
          apt-get install -qy --no-install-recommends binutils bzip2 ca-certificates git libpython3.11 python3-venv
      - uses: actions/checkout@v5
      # Debian has no actionlint, so it is built from its makers' source.
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: GOBIN=/usr/local/bin CGO_ENABLED=0 go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run

  bundle:
    name: Test and bundle on ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest, ubuntu-24.04]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python -m pip install -e ".[test]"
      # These machines lack TeX, LibreOffice and Scribus, and with CI set those tests would fail.
      - name: Test
        run: |
          unset CI
          python -m pytest
      - if: ${{ !cancelled() }}
        uses: ./.github/actions/bundle
