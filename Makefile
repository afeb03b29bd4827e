PYTHON ?= python3
# `make EXTRAS=demo` leaves out torch, which only training needs.
EXTRAS ?= demo,train,cluster
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet --constraint constraints.txt --editable

.PHONY: install run test lint

install: .venv/installed-$(EXTRAS)
	@echo "Compiling the engine. The first time takes a few minutes."
	@$(BIN)/python -m compileall -q core bot
	$(BIN)/coupvisor prepare

run: install
	$(BIN)/coupvisor run

test: install .venv/installed-dev
	$(BIN)/pytest --numprocesses 2

lint: .venv/installed-$(EXTRAS) .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/installed-%: pyproject.toml constraints.txt
	test -x $(BIN)/pip || $(PYTHON) -m bot.host
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(INSTALL) '.[$*]'
	touch $@
