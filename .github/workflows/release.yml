# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

name: Release

on:
  push:
    tags: ["[0-9]+.[0-9]+.[0-9]+"] # circup would give a pre-release to everyone

permissions:
  contents: write

jobs:
  publish:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Build the source and .mpy zips, or fail
        run: make bundle ARGS=--release
      - run: .venv/bin/python -m build
      - name: Publish with the files attached, since an immutable release takes none later
        run: gh release create "$TAG" dist/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.ref_name }}
