# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install actionlint, for .ci/run
        run: |
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      - run: .ci/run

  oldest-and-newest:
    runs-on: ubuntu-24.04 # later images have no Python 3.9
    strategy:
      fail-fast: false
      matrix:
        python: ["3.9", "3.x"] # 3.x is the newest release
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          check-latest: true
      - run: make demo test

  firmware:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        include:
          - { circuitpython: "9.2.9", compiler: "9.x" }
          - { circuitpython: "10.2.1", compiler: "10.x" }
          - { circuitpython: "10.3.1", compiler: "10.x" }
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: sudo apt-get update && sudo apt-get install -y mtools
      - run: make firmware ARGS="--version ${{ matrix.circuitpython }}"
      - name: Build the bundle, which downloads mpy-cross
        run: make bundle
      - name: Test on the emulated Pico
        run: >-
          SK68XX_FIRMWARE=.firmware/pico-${{ matrix.circuitpython }}.uf2
          SK68XX_MPY_CROSS="$HOME/.cache/circuitpython-build-tools/mpy-cross-${{ matrix.compiler }}"
          make test ARGS="-m firmware"
