# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

PYTHON ?= python3
BIN := .venv/bin
PACKAGING := pyproject.toml setup.py requirements.txt sk68xx_sim/requirements.txt

.PHONY: demo test firmware lint docs pictures bundle bench

demo: .venv/installed
	$(BIN)/sk68xx demo $(ARGS)

# Hundreds of tests start Python, so it must keep its bytecode even where an image turns that off.
test: .venv/installed-dev
	PYTHONDONTWRITEBYTECODE= $(BIN)/python -m pytest --numprocesses=auto --maxprocesses=8 $(ARGS)

firmware:
	$(PYTHON) -m tools.get_firmware $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
	$(BIN)/check-jsonschema --builtin-schema vendor.readthedocs .readthedocs.yaml

docs: .venv/installed-docs
	$(BIN)/sphinx-build -q -E -W --keep-going docs docs/_build/html

pictures: .venv/installed-dev
	$(BIN)/python -m tools.pictures docs/pictures
	$(BIN)/sk68xx run examples/sk68xx_led_animation.py --frames 100 --png docs/pictures/timeline.png
	$(BIN)/python -m tools.color_picture docs/pictures/correction.png
	$(BIN)/python -m tools.dim_picture docs/pictures/dim_light.png

bundle: .venv/installed-dev
	$(BIN)/python -m tools.bundle $(ARGS)

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

.venv/installed: $(PACKAGING)
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-docs: .venv/installed
	$(BIN)/pip install --quiet --editable '.[docs]'
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --editable '.[sim,dev]'
	touch $@
