# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the modules by name, so that a new one needs no entry. See pyproject.toml."""

from pathlib import Path

from setuptools import find_packages, setup
from setuptools.command.build_py import build_py

EXAMPLES = "sk68xx_sim._examples"  # for "sk68xx demo"
MODULES = sorted(path.stem for path in Path(__file__).parent.glob("sk68xx_*.py"))


class BuildTypedModules(build_py):
    """mypy trusts an installed module's types only if a folder of its name holds ``py.typed``."""

    def run(self) -> None:
        super().run()
        for module in MODULES:
            folder = Path(self.build_lib, module)
            folder.mkdir(parents=True, exist_ok=True)
            (folder / "py.typed").touch()


setup(
    cmdclass={"build_py": BuildTypedModules},
    py_modules=MODULES,
    packages=[*find_packages(include=["sk68xx_*"]), EXAMPLES],
    package_dir={EXAMPLES: "examples"},
)
