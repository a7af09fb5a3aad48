PYTHON ?= python3
TREE_SITTER_VERSION := 0.27.0
ACTIONLINT_VERSION := 1.7.12
ZIZMOR_VERSION := 1.33.1
SARIF_MULTITOOL_VERSION := 5.7.0

BIN := $(CURDIR)/.venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
LINTER := .venv/linter-installed
DEV_TOOLS := .venv/dev-tools-installed
GRAMMARS := $(patsubst %/grammar.js,%,$(wildcard tree-sitter-*/grammar.js))
TREE_SITTER_ROOT := .tools/tree-sitter-$(TREE_SITTER_VERSION)
TREE_SITTER := $(TREE_SITTER_ROOT)/bin/tree-sitter
ACTIONLINT := .tools/actionlint-$(ACTIONLINT_VERSION)/actionlint
SARIF_ROOT := .tools/sarif-$(SARIF_MULTITOOL_VERSION)
SARIF_MULTITOOL := $(SARIF_ROOT)/node_modules/.bin/sarif-multitool
EXTENSION := editors/vscode
NODE_MODULES := $(EXTENSION)/node_modules/.package-lock.json
CODE_SERVER := .tools/code-server/lib/vscode/node_modules.asar
POWERSHELL := .tools/powershell/bin/pwsh
EDITORS := .tools/editors/bin/nvim .tools/editors/bin/hx .tools/editors/bin/tmux

# A worker that runs out of tests takes some of another's, since a few tests are far the slowest.
IN_PARALLEL := --numprocesses auto --dist worksteal

# The tests that a file lists, or all of them for `make test-everything`.
listed = $(if $(filter 1,$(TEST_EVERYTHING)),tests,$(shell grep '^[-t]' $(1)))

.PHONY: demo test test-everything lint snapshots docs grammar vscode bench fuzz
.PHONY: check-grammar check-sarif check-workflows check-shells check-pythons check-windows check-vscode
.PHONY: check-editors check-installs

# The settings exclude the faulty example, so it is named. It has errors, so status 1 is expected.
demo: $(LINTER)
	"$(BIN)/cucaracha-lint" examples/good.cuca examples/faulty.cuca; test $$? -eq 1

# `check-installs` and `check-editors` run the rest.
test: $(DEV_TOOLS)
	"$(BIN)/python" -m pytest $(IN_PARALLEL) -m "not install" --ignore tests/editors

test-everything: export TEST_EVERYTHING := 1
test-everything: test check-installs check-editors check-pythons check-windows

lint: $(DEV_TOOLS)
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports" --no-cache --no-logo

snapshots: $(DEV_TOOLS)
	"$(BIN)/python" -m pytest --quiet --rewrite-results tests/languages/cucaracha/test_cases.py

docs: $(LINTER)
	"$(BIN)/python" -m scripts.rule_table
	"$(BIN)/python" -m scripts.rule_docs

grammar: $(TREE_SITTER)
	for grammar in $(GRAMMARS); do \
	  (cd $$grammar && ../$(TREE_SITTER) generate --abi 15) || exit 1; \
	done

check-grammar: $(TREE_SITTER)
	for grammar in $(GRAMMARS); do \
	  fresh=.tools/generated/$$grammar; rm -rf $$fresh; mkdir -p $$fresh; \
	  (cd $$grammar && ../$(TREE_SITTER) generate --abi 15 --output ../$$fresh \
	    && diff -r src ../$$fresh && ../$(TREE_SITTER) test --rebuild) || exit 1; \
	done

check-sarif: $(DEV_TOOLS) $(SARIF_MULTITOOL)
	SARIF_MULTITOOL="$(CURDIR)/$(SARIF_MULTITOOL)" "$(BIN)/python" -m pytest tests/render/test_sarif.py

check-workflows: $(DEV_TOOLS) $(ACTIONLINT)
	"$(BIN)/python" -m pip install --quiet zizmor==$(ZIZMOR_VERSION)
	$(ACTIONLINT) .github/workflows/*.yml examples/*.yml
	"$(BIN)/zizmor" --offline --strict-collection action.yml .github/workflows/*.yml examples/*.yml

check-shells: $(DEV_TOOLS) $(POWERSHELL)
	scripts/install-system-packages.sh zsh fish
	PATH="$$PATH:$(CURDIR)/$(dir $(POWERSHELL))" "$(BIN)/python" -m pytest tests/cli/test_completions.py

check-editors: $(DEV_TOOLS) $(EDITORS)
	"$(BIN)/python" -m pytest tests/editors

check-installs: $(DEV_TOOLS)
	TEST_EVERYTHING=1 "$(BIN)/python" -m pytest $(IN_PARALLEL) -m install tests/packaging

check-pythons: $(DEV_TOOLS)
	scripts/check-pythons.sh --quiet $(IN_PARALLEL) $(call listed,tests/on-each-python.txt)

# Without the preloader, a process now and then fails to start, with WinError 1359: Linux has put
# its heap at an address that Windows fixes.
check-windows: $(DEV_TOOLS)
	scripts/install-system-packages.sh wine wine64 wine64-preloader
	scripts/check-windows.sh --quiet $(IN_PARALLEL) $(call listed,tests/on-windows.txt)

# The extension carries the package's source archive, for where no server is installed.
vscode: $(DEV_TOOLS) $(NODE_MODULES)
	rm -rf $(EXTENSION)/server
	"$(BIN)/python" -m build --sdist --outdir $(EXTENSION)/server . >/dev/null
	mv $(EXTENSION)/server/*.tar.gz $(EXTENSION)/server/cucaracha-lint.tar.gz
	cp LICENSE $(EXTENSION)
	mkdir -p dist
	cd $(EXTENSION) && npm run --silent build && npx vsce package --no-dependencies \
	  --allow-missing-repository --out ../../dist/cucaracha.vsix

# GitHub's runner has a Chromium of its own, and Ubuntu has no package of that name.
check-vscode: vscode $(CODE_SERVER)
	command -v chromium >/dev/null || scripts/install-system-packages.sh chromium
	scripts/install-system-packages.sh fonts-dejavu-core
	cd $(EXTENSION) && npm run --silent lint && npm test --silent && npm run --silent test:vscode

# An ordinary install, as users have: an editable one starts more slowly.
bench:
	$(PYTHON) -m venv --clear .tools/bench
	.tools/bench/bin/python -m pip install --quiet ".[lsp]"
	.tools/bench/bin/python -m benchmarks.speed; status=$$?; \
	  .tools/bench/bin/python -m benchmarks.shapes && exit $$status

fuzz: $(DEV_TOOLS)
	"$(BIN)/python" -m scripts.fuzz_tokens 1000000
	"$(BIN)/python" -m pip install --quiet atheris
	"$(BIN)/python" -m scripts.fuzz_bytes -max_total_time=600

$(LINTER): pyproject.toml setup.py $(wildcard tree-sitter-*/src/parser.c)
	$(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip install --quiet --editable .
	touch $@

$(DEV_TOOLS): $(LINTER)
	"$(BIN)/python" -m pip install --quiet --editable ".[dev]"
	touch $@

# Without its default features the generator needs no libclang, and reads grammar.js with Node.
$(TREE_SITTER):
	cargo install tree-sitter-cli --locked --version $(TREE_SITTER_VERSION) \
	  --no-default-features --root $(TREE_SITTER_ROOT)

$(ACTIONLINT):
	GOBIN="$(CURDIR)/$(@D)" go install github.com/rhysd/actionlint/cmd/actionlint@v$(ACTIONLINT_VERSION)

$(NODE_MODULES): $(EXTENSION)/package-lock.json
	cd $(EXTENSION) && npm ci --silent --ignore-scripts

$(CODE_SERVER):
	scripts/install-code-server.sh .tools/code-server

$(POWERSHELL):
	micromamba create --yes --quiet --prefix "$(CURDIR)/.tools/powershell" \
	  --override-channels --channel conda-forge powershell

$(EDITORS):
	micromamba create --yes --quiet --prefix "$(CURDIR)/.tools/editors" \
	  --override-channels --channel conda-forge nvim=0.12 helix=25.07 tmux

$(SARIF_MULTITOOL):
	npm install --silent --prefix $(SARIF_ROOT) @microsoft/sarif-multitool@$(SARIF_MULTITOOL_VERSION)
