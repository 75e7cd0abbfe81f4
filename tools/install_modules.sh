#!/bin/sh
# Installs the compiled Fortran modules, which meson does not know about.
# Usage: install_modules.sh BUILD_FOLDER INCLUDE_FOLDER
set -eu
case "$2" in
  /*) target="${DESTDIR:-}$2" ;;
  *) target="$MESON_INSTALL_DESTDIR_PREFIX/$2" ;;
esac
mkdir -p "$target"
cp "$1"/*.mod "$target"
