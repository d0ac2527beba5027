# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: .ci/run

  firmware:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: sudo apt-get update && sudo apt-get install -y mtools
      - run: python -m tools.get_firmware pico.uf2
      - name: Build the bundle, which downloads mpy-cross
        run: make bundle
      - name: Test on the emulated Pico
        run: >-
          SK68XX_FIRMWARE=pico.uf2
          SK68XX_MPY_CROSS="$HOME/.cache/circuitpython-build-tools/mpy-cross-10.x"
          make test ARGS="-m firmware"
