# This workflow passes actionlint, but it has not been run.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  windows:
    name: The Windows installer and the portable zip
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 30
    steps:
      - run: |
          apt-get update -q
          apt-get install -qy --no-install-recommends bzip2 ca-certificates git nsis python3-venv wine wine64
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: |
          python3 -m venv .venv
          .venv/bin/python packaging/windows.py dist
      - uses: actions/upload-artifact@v6
        with:
          name: Hyphenator-Windows
          path: dist/*
          if-no-files-found: error

  bundle:
    name: The bundle for ${{ matrix.system }}
    strategy:
      matrix:
        # A bundle runs on no older Linux than the one that built it.
        system: [macos-latest, ubuntu-24.04]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/bundle

  attach:
    name: Attach them to the release
    needs: [windows, bundle]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v6
        with:
          path: dist
          merge-multiple: true
      - run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/* --clobber
