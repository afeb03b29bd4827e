PYTHON ?= python3
EXTRAS ?= demo,train,cluster,dev
BIN := .venv/bin
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --no-compile --constraint constraints.txt
# Pip compiles no module, so each must be kept as it is first imported. Otherwise every start takes seconds longer.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: install run test lint packages

install: .venv/installed-$(EXTRAS)
	@$(BIN)/python -m compileall -q core bot
	@$(BIN)/coupvisor prepare

# It leaves out torch, which only training needs.
run: .venv/installed-demo
	@$(BIN)/coupvisor run

test: packages install
	$(BIN)/pytest --numprocesses 2 --dist worksteal

lint: packages
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

packages: .venv/installed-$(EXTRAS) $(if $(findstring dev,$(EXTRAS)),,.venv/installed-dev)

$(BIN)/pip:
	@$(PYTHON) -m bot.host
	@echo "Making a Python environment in .venv."
	@$(PYTHON) -m venv .venv

.venv/installed-%: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing CoupVisor with: $*."
	@$(PIP) --editable '.[$*]'
	@touch $@
