# Each target sets up what it needs in .venv, and installs eosf there.
PYTHON ?= python3
export PATH := $(CURDIR)/.venv/bin:$(PATH)
PIP = .venv/bin/python -m pip install -q

.PHONY: demo test lint bench generate docs wheel install gfortran

demo: install
	.venv/bin/eosf check tests/reference/roms/his_nonlin_f32.nc

test: lint install
	.venv/bin/python -m pytest -q -rs -n 2 --dist loadgroup

lint: .venv/tools
	.venv/bin/ruff check
	.venv/bin/ruff format --check
	.venv/bin/mypy
	.venv/bin/fortitude check

bench: install
	$(PIP) gsw fastjmd95 xeos f90nml momlevel neutralocean jax
	.venv/bin/python benchmarks/speed.py
	.venv/bin/python benchmarks/functions.py
	.venv/bin/python benchmarks/toolbox.py
	.venv/bin/python benchmarks/scripts.py
	.venv/bin/python benchmarks/columns.py
	.venv/bin/python benchmarks/frameworks.py
	.venv/bin/python benchmarks/settings.py
	.venv/bin/python benchmarks/compilers.py

generate: .venv/tools
	PYTHONPATH=tools .venv/bin/python -m generator
	$(MAKE) install
	.venv/bin/python tools/make_models.py

docs: .venv/tools install
	PYTHONPATH=tests .venv/bin/python tools/make_docs.py

wheel: gfortran .venv/builders
	$(PIP) build "auditwheel; sys_platform == 'linux'" "patchelf; sys_platform == 'linux'" \
		"delocate; sys_platform == 'darwin'"
	sh tools/make_wheel.sh

# The build folder is kept, so that only what has changed is compiled again.
install: gfortran .venv/builders build/options
	@echo "Building eosf; the first time takes about two minutes"
	$(PIP) --no-build-isolation -Cbuild-dir=build/python -Csetup-args=-Dfor_this_processor=true ".[files]"

# meson refuses an option that is newer than its build folder.
build/options: meson.options
	rm -rf build/python
	@mkdir -p build && touch $@

gfortran:
	@sh tools/need_gfortran.sh

.venv/builders:
	$(PYTHON) -m venv .venv
	$(PIP) "pip>=23.1" meson meson-python ninja "numpy>=2"
	@touch $@

.venv/tools: requirements-dev.txt .venv/builders
	$(PIP) -r $<
	@touch $@
