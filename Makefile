PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# PySpark is large, and of no use without Java.
TEST_EXTRAS := test$(if $(shell java -version >/dev/null 2>&1 && echo yes),-spark)
comma := ,

.PHONY: demo test lint

demo: .venv/has-wordfreq
	$(BIN)/morphdb build wordfreq:bn --lang bn --db demo.duckdb
	$(BIN)/morphdb sql --db demo.duckdb "select morph, words from morphemes \
	where method = 'primed' and role = 'suffix' order by words desc limit 10"
	$(BIN)/morphdb segment --db demo.duckdb corpora/bn/village.txt

test: .venv/has-$(TEST_EXTRAS) .venv/duckdb-1
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/win32 morphdb cli.py
	$(BIN)/lint-imports --no-cache
	$(BIN)/sqlfluff lint sql --processes 0

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("morphdb needs Python 3.11 \
	or newer. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/has-%: pyproject.toml | $(BIN)/python
	$(PIP) --editable '.[$(subst -,$(comma),$*)]'
	@touch $@

# An old DuckDB, kept apart, for the test that 1.x clients open a lexicon.
.venv/duckdb-1: | $(BIN)/python
	$(PIP) --no-warn-conflicts --only-binary :all: --target $@ 'duckdb==1.0.0; python_version < "3.13"' \
	'duckdb<2; python_version >= "3.13"'
