PYTHON ?= python3
EXTRAS ?= demo,train,cluster,dev
BIN := .venv/bin
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --no-compile --constraint constraints.txt

.PHONY: install run test lint packages first-advice

install: .venv/installed-$(EXTRAS)
	@echo "Compiling the engine. The first time takes about two minutes."
	@$(BIN)/python -m compileall -q core bot
	@$(BIN)/coupvisor prepare

# It leaves out torch, which only training needs, and compiles on one core while it installs on the other.
run: .venv/installed-engine
	@$(MAKE) --no-print-directory --jobs 2 first-advice .venv/installed-demo
	@$(BIN)/coupvisor run

test: packages install
	$(BIN)/pytest --numprocesses 2

lint: packages
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

packages: .venv/installed-$(EXTRAS) .venv/installed-dev

first-advice:
	@echo "Compiling the advisor. The first time takes a minute and a half."
	@$(BIN)/python -m core.advice.warm_up

$(BIN)/pip:
	@$(PYTHON) -m bot.host
	@echo "Making a Python environment in .venv."
	@$(PYTHON) -m venv .venv

.venv/installed-engine: constraints.txt | $(BIN)/pip
	@echo "Installing the engine's packages."
	@$(PIP) charset-normalizer numba pydantic safetensors
	@touch $@

.venv/installed-%: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing CoupVisor with: $*."
	@$(PIP) --editable '.[$*]'
	@touch $@
