PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt
# pip compiles what it copies, but not an editable package.
COMPILE := $(BIN)/python -m compileall -q libs services
PYTEST := $(BIN)/pytest --quiet --numprocesses 2 --dist worksteal

.PHONY: install demo test test-slow lint bench pins

install: .venv/installed

demo: .venv/installed
	$(BIN)/tollbook demo

test: .venv/installed-test
	$(PYTEST) -m 'not slow'

test-slow: .venv/installed-test
	$(PYTEST) -m slow

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed-bench
	$(BIN)/python -m tests.benchmarks

# Writes constraints.txt again, from the newest versions that pyproject.toml allows.
pins:
	folder=$$(mktemp -d) && $(PYTHON) -m venv $$folder && $$folder/bin/pip install --quiet '.[test,lint,bench]' \
		&& $$folder/bin/pip list --format freeze --exclude tollbook --exclude pip --exclude setuptools >constraints.txt \
		&& rm -r $$folder

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Tollbook needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing Tollbook into .venv"
	@$(PIP) --editable .
	@$(COMPILE)
	@touch $@

.venv/installed-%: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing Tollbook with its $* tools into .venv"
	@$(PIP) --editable '.[$*]'
	@$(COMPILE)
	@touch $@ .venv/installed
