"""The generator refuses what it would get wrong."""

import re

import pytest
from generator import rows

from eosf._formulas import tables
from eosf._formulas.expressions import T, node, substitute

MODULE = """module eosf_trial
   use eosf_constants, only: wp
   use eosf_other, only: whole_array, with_version, pair
   implicit none
   real(wp), parameter :: a(3) = [1, 2, 3]
contains
   {heading}
      {arguments}
      real(wp) :: w, v
      integer :: k
      w = 0*x
      {body}
   end function f
end module eosf_trial
"""
USUAL = {
    "heading": "elemental real(wp) function f(x, y)",
    "arguments": "real(wp), intent(in) :: x, y",
}


def array_version(tmp_path, body, **changes):
    path = tmp_path / "eosf_trial.f90"
    path.write_text(MODULE.format(body=body.replace(" | ", "\n"), **USUAL | changes))
    return rows.row_version(
        rows.read(path), path.name, {"eosf_other": {"with_version": 1, "pair": 1}}
    )


@pytest.mark.parametrize(
    "body",
    [
        "f = merge(max(x, a(2)), with_version(y), x > 0 .and. (y <= 1.0e-3_wp))",
        "do k = 1, 3 | w = w*x + a(k) | end do | f = w",
        "f = x | if (x < 2) then | call pair(x, w, v) | f = merge(w, f, x < 2) | end if",
    ],
)
def test_what_works_point_by_point_is_translated(tmp_path, body):
    assert "pure function f(n, x, y)" in array_version(tmp_path, body)


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("if (x < 2) then | f = merge(x, y, x < 2) | else | f = y | end if", "`else`"),
        ("if (x < 2) then | w = x | else if (y > 0) then | w = y | end if", "`else if"),
        ("if (x < 2) then | w = x | ELSE | w = y | end if", "`ELSE`"),
        ("f = y | if (x < 2) then | f = x | end if", "end f with a merge"),
        ("if (x < 2) then | w = 1 | end if | f = W", "end w with a merge"),
        ("if (x < 2) then | call pair(x, w, v) | end if | f = v", "end v with a merge"),
        ("do k = 1, 2 | f = w | if (x < 2) then | w = 1 | end if | end do", "end w with a merge"),
        ("f = norm2([x, y])", "no scalar declaration, assignment"),
        ("f = norm2((/x, y/))", "norm2 is not known to work point by point"),
        ("f = sum (a*x)", "sum is not known"),
        ("f = MAXVAL(a*x)", "MAXVAL is not known"),
        ("f = whole_array(x)", "whole_array is not known"),
        ("f = with_version(a(1))", "each argument of with_version must vary"),
        ("f = a(nint(x))", "the index of a differs"),
        ("k = nint(x) | f = k", "only a real or a logical"),
        ("f = x*n", "n is the array version's"),
        ("f = x | if (x < 0) return", "`if (x < 0) return`"),
        ("f = x; w = y", "`f = x; w = y`"),
        ("do while (w < x) | w = w + 1 | end do", "`do while"),
        ("do k = 1, 3 | if (x < 0) then | exit | end if | end do", "`exit`"),
        ("real(wp) :: both(2) | f = x", "`real(wp) :: both(2)`"),
        ("real(wp), dimension(2) :: both | f = x", "dimension(2) :: both`"),
        ("associate (z => x) | f = z | end associate", "`associate"),
    ],
)
def test_other_statements_are_refused(tmp_path, body, reason):
    with pytest.raises(ValueError, match=f"eosf_trial.f90, f: .*{re.escape(reason)}"):
        array_version(tmp_path, body)


@pytest.mark.parametrize(
    "changes",
    [
        {"heading": "real(wp) elemental function f(x, y)"},
        {"heading": "elemental real(wp) function f(x, y) result(z)"},
        {"arguments": "real(wp), intent(in) :: y, x"},
        {"arguments": "real(wp), value :: x, y"},
    ],
)
def test_a_procedure_is_never_left_out_in_silence(tmp_path, changes):
    with pytest.raises(ValueError, match=r"eosf_trial.f90.*(must be|declare its inputs)"):
        array_version(tmp_path, "f = x", **changes)


def table(tmp_path, top="", bottom="", shape='shape = "density_polynomial"'):
    path = tmp_path / "trial.toml"
    path.write_text(f"{shape}\n{top}\n[parts]\nwhole = [[0, 0, 0, 1000], [1, 1, 0, 0.5]]\n{bottom}")
    found = tables.read(path)
    found.routines()
    found.density()
    return found


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"top": "scalling = { t = 2 }"}, "'scalling' is no key; try scaling"),
        ({"top": "scaling = { shift = 2 }"}, "'shift' is no key of scaling; try s_shift"),
        ({"top": "box = { T = [0, 1] }"}, "'T' is no key of box"),
        ({"top": "box = { t = [1, 0] }"}, "must be [least, greatest]"),
        ({"top": 'every_point_function = "false"'}, "must be a bool"),
        (
            {"top": "constants = { s00 = 1 }", "shape": 'shape = "rational"'},
            "'s00' is no argument of rational",
        ),
        ({"top": "constants = { s00 = 1 }"}, "'s00' is no argument"),
        ({"top": 'run_time = ["rho0"]'}, "'rho0' is no argument"),
        ({"shape": 'shape = "node"'}, "'node' is no shape"),
        ({"shape": 'cp0 = "teos10_cp0"'}, "this table has no shape"),
        ({"bottom": "scaling = { t = 2 }"}, "move it above [parts]"),
        ({"bottom": 'cp0 = "teos10_cp0"'}, "move it above [parts]"),
        ({"bottom": 'more = "absent"'}, "needs a table absent.toml"),
        ({"bottom": "more = [[0, 0, 1]]"}, "row 1 of more"),
        ({"bottom": "more = [[1.5, 0, 0, 1]]"}, "row 1 of more"),
        ({"bottom": "more = [[0, -1, 0, 1]]"}, "row 1 of more"),
        ({"bottom": "more = [[0, 1, 0, 1], [0, 1, 0, 2]]"}, "powers [0, 1, 0] twice"),
        ({"bottom": "[series.x]\ndegre = 3"}, "'degre' is no key of a series"),
        ({"bottom": "[routine]\nf = 'whole'"}, "'routine' is no key; try routines"),
        ({"bottom": "[routines]\nf = 'd(whole, \"T\")'"}, "routine f: the variables are s, t"),
        ({"bottom": "[routines]\nf = 'at(whole, z=0)'"}, "s, t and p, not z"),
        ({"bottom": "[routines]\nf = 'hole'"}, "routine f: name 'hole'"),
        ({"bottom": "[routines]\nf = 'at(whole, t=p)'"}, "t can become only a number"),
        ({"bottom": "[routines]\nf = 'whole/d(whole, \"p\")'"}, "routine f"),
    ],
)
def test_a_faulty_table_is_refused(tmp_path, changes, reason):
    with pytest.raises(ValueError, match=f"trial.toml.*{re.escape(reason)}"):
        table(tmp_path, **changes)


def test_a_shift_of_salinity_survives_either_order_of_a_product(tmp_path):
    routines = "[routines]\nbefore = 't*whole'\nafter = 'whole*t'"
    found = table(tmp_path, "scaling = { s_shift = 24 }", routines).routines()
    for f in found.values():
        at_point = substitute(substitute(f, "s", node(12)), "t", node(2))
        assert float(at_point.value) == 2 * (1000 + 0.5 * 6 * 2)
    with pytest.raises(ValueError, match="different shifts"):
        found["before"].value + table(tmp_path).parts["whole"]
    with pytest.raises(ZeroDivisionError):
        T / 0
