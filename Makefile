PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-slow mutants lint bench translations docs requirements

run: .venv/.runs
	$(BIN)/epura run

test: .venv/.tests
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

test-slow: .venv/.tests
	$(BIN)/pytest -m 'slow and not alone' -n auto --maxprocesses 4 --dist worksteal
	$(BIN)/pytest -m 'slow and alone'

mutants: .venv/.tests
	$(BIN)/pytest -p tests.mutation -m outside -q $(or $(ONLY),tests)

lint: .venv/.tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.tests
	$(BIN)/python -m tests.bench $(ONLY)

translations: .venv/.runs
	$(BIN)/python -m media.extraction

docs: .venv/.runs
	$(BIN)/python -m media.reference > docs/methods/inputs.md

# Pins the versions that pyproject.toml allows, for every platform and supported Python.
requirements: $(BIN)/uv
	$(BIN)/uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate pyproject.toml -o requirements.txt
	$(BIN)/uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate pyproject.toml --extra dev \
		-c requirements.txt -o requirements-dev.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Epura needs Python 3.11 or later: make PYTHON=python3.11 …")'
	$(PYTHON) -m venv .venv

$(BIN)/uv: | $(BIN)/python
	$(BIN)/python -m pip install -q uv

.venv/.runs: pyproject.toml requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -r requirements.txt -e .
	@touch $@

.venv/.tests: pyproject.toml requirements-dev.txt | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -r requirements-dev.txt -e .
	@touch $@ .venv/.runs
