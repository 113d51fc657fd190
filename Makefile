# `make run` opens the demo, and `make test` runs every check. Both set up what they need.

PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)
# The tests start some hundred servers, each of which would compile the package anew.
unexport PYTHONDONTWRITEBYTECODE

INSTALLED := .venv/installed
MODULES := node_modules/.package-lock.json
BUNDLE := xigtedit/web/assets/app.js

.PHONY: run test lint format bench setup

run: setup
	$(BIN)/xigtedit demo $(ARGS)

test: lint
	$(BIN)/npm test --silent
	$(BIN)/python scripts/chromium.py
	$(BIN)/pytest -n 2 $(ARGS)

lint: setup
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/npm run --silent check

format: setup
	$(BIN)/ruff format
	$(BIN)/ruff check --fix
	$(BIN)/npx biome check --write

bench: setup
	$(BIN)/python scripts/chromium.py
	$(BIN)/python -m bench.run $(ARGS)

setup: $(BUNDLE)

$(INSTALLED): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

$(MODULES): package-lock.json | $(INSTALLED)
	$(BIN)/npm ci --ignore-scripts --no-audit --no-fund
	touch $@

$(BUNDLE): $(INSTALLED) $(MODULES) scripts/bundle.js $(shell find static templates -type f)
	$(BIN)/node scripts/bundle.js
