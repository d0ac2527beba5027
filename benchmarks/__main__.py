# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import argparse

from benchmarks import capture, cpython, light, lite, network, panel, pico

if __name__ == "__main__":  # a process that a benchmark starts may import this again
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("sizes", nargs="*", type=int, default=[30, 300, 1024, 10240], help="pixels")
    sizes = parser.parse_args().sizes
    cpython.main(sizes)
    network.main()
    capture.main()
    pico.main(sizes)
    light.main()
    panel.main()
    lite.main()
