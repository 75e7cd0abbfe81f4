#!/bin/sh
# Installs gfortran if it is missing and apt allows; otherwise says how.
set -eu
command -v gfortran >/dev/null && exit 0
if command -v apt-get >/dev/null; then
  as_root=
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  if $as_root true 2>/dev/null; then
    echo "Installing gfortran"
    $as_root apt-get update -qq
    exec $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq gfortran
  fi
  advice="sudo apt-get install gfortran"
elif command -v dnf >/dev/null; then advice="sudo dnf install gcc-gfortran"
elif command -v zypper >/dev/null; then advice="sudo zypper install gcc-fortran"
elif command -v pacman >/dev/null; then advice="sudo pacman -S gcc-fortran"
elif [ "$(uname)" = Darwin ]; then advice="brew install gcc"
else advice="conda install -c conda-forge gfortran"
fi
echo "eosf needs gfortran. Install it with: $advice" >&2
exit 1
