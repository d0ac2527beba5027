# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the modules by name, so that a new one needs no entry. See pyproject.toml."""

from pathlib import Path

from setuptools import find_packages, setup

EXAMPLES = "sk68xx_sim._examples"  # for "sk68xx demo"

setup(
    py_modules=sorted(path.stem for path in Path(__file__).parent.glob("sk68xx_*.py")),
    packages=[*find_packages(include=["_sk68xx_*", "sk68xx_*"]), EXAMPLES],
    package_dir={EXAMPLES: "examples"},
)
