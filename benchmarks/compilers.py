"""Times the Fortran library beside a plain written-out kernel, and the tile's tangent and adjoint.

Usage: python benchmarks/compilers.py
"""

import csv
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from timing import heading, row

import eosf

HERE = Path(__file__).parent
FLANG = "flang-19" if shutil.which("flang-19") else "flang-new-19"
FLAG_SETS = [
    "gfortran -O0 -fcheck=all",
    "gfortran -O2",
    "gfortran -O3 -march=native",
    f"{FLANG} -O2",
    f"{FLANG} -O3",
]


def nested(terms: dict[int, Any], variables: str) -> str:
    """Horner's rule in the first variable, and in the others within that."""
    text = ""
    for power in sorted(terms, reverse=True):
        inner = nested(terms[power], variables[1:]) if variables[1:] else f"({terms[power]}_wp)"
        text = f"{inner} &\n + {variables[0]}*({text})" if text else inner
    return text


def plain_module() -> str:
    """The 75 terms as one statement, with the directive that lets gfortran vectorise at -O2."""
    terms: dict[int, Any] = {}
    with (HERE.parent / "tests/reference/coefficients/teos75.csv").open() as file:
        for term in csv.DictReader(file):
            i, j, k = (int(float(term[f"{name}_power"])) for name in "stp")
            terms.setdefault(k, {}).setdefault(j, {})[i] = term["value"]

    def body(at: str, result: str) -> str:
        return (
            f"x = sqrt((s{at} + 24)*(35/(40*35.16504_wp)))\ny = t{at}*0.025_wp\n"
            f"z = p{at}*1.0e-4_wp\n{result} = 1/({nested(terms, 'zyx')})\n"
        )

    return (
        "module plain\nuse, intrinsic :: iso_fortran_env, only: wp => real64\ncontains\n"
        "elemental real(wp) function plain_rho(s, t, p)\nreal(wp), intent(in) :: s, t, p\n"
        f"real(wp) :: x, y, z\n{body('', 'plain_rho')}end function\n"
        "subroutine plain_row(n, s, t, p, rho)\nreal(wp) :: s(n), t(n), p(n), rho(n), x, y, z\n"
        f"!GCC$ vector\ndo i = 1, n\n{body('(i)', 'rho(i)')}end do\nend subroutine\nend module\n"
    )


def adjoints() -> None:
    columns = ("Tangent", "Adjoint", "Tangent, every output", "Adjoint, every output")
    heading("Time in forward calls of eos_rho_eos_tile", "Equation", "Flags", *columns)
    for flags in FLAG_SETS[1:3]:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "eosf.F90").write_text(eosf.fortran_source(["roms", "teos75"]))
            sources = ["eosf.F90", str(HERE.resolve() / "adjoint.f90")]
            subprocess.run([*flags.split(), *sources], cwd=folder, check=True)
            for name in ("roms", "teos75"):
                printed = subprocess.check_output([f"{folder}/a.out", name])
                row(name, f"`{flags}`", *map(float, printed.split()))


def kernels() -> None:
    heading(
        "teos75's density in Fortran: speed over a plain kernel's",
        *("Flags", "Plain ns", "Long rows", "Point by point", "Rows of 16", "One pressure"),
        *("`eos%at` over the elemental", "`eos%rho` on points over it"),
    )
    for flags in (listed.split() for listed in FLAG_SETS if shutil.which(listed.split()[0])):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "eosf.F90").write_text(eosf.fortran_source(["teos75"]))
            Path(folder, "plain.f90").write_text(plain_module())
            sources = ["eosf.F90", "plain.f90", str(HERE.resolve() / "compilers.f90")]
            subprocess.run([*flags, *sources], cwd=folder, check=True)
            ns = [float(word) for word in subprocess.check_output(f"{folder}/a.out").split()]
        ratios = ns[1] / ns[0], ns[3] / ns[2], ns[5] / ns[4], ns[1] / ns[6]
        row(f"`{' '.join(flags)}`", ns[1], *ratios, ns[2] / ns[7], ns[2] / ns[8])


if __name__ == "__main__":
    kernels()
    adjoints()
