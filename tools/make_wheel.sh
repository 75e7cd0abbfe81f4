#!/bin/sh
# Builds the sdist, a wheel from that sdist, and bundles the Fortran runtime
# into the wheel. Then tries the wheel in a new environment, away from here.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
python -m build --outdir "$scratch"
rm -rf dist
if [ "$(uname)" = Darwin ]; then
  delocate-wheel -w dist "$scratch"/*.whl
else
  auditwheel repair -w dist "$scratch"/*.whl
fi
mv "$scratch"/*.tar.gz dist

python -m venv "$scratch/env"
"$scratch/env/bin/pip" install -q dist/*.whl
cd "$scratch"
env/bin/eosf point --eos roms -s 35.5 -t 3 -z -3000 | grep 1041.83326186
env/bin/eosf fortran roms -o eosf.F90
if [ "$(uname)" = Linux ] && ldd env/lib/*/site-packages/eosf/*.so | grep gfortran | grep -v eosf.libs; then
  echo "the wheel needs the system's Fortran runtime" >&2
  exit 1
fi
