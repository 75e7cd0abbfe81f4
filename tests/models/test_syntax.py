"""The readers of namelists and headers, against the compiler's own."""

import numpy as np
import pytest
from support import run

from eosf._models.syntax import header, namelist

READER = """\
real(8) :: aa(12), bb
logical :: on
character(20) :: text, other
character(200) :: path
namelist /group/ aa, bb, on, text, other
do i = 1, command_argument_count()
   aa = -9; bb = -9; on = .false.; text = "-"
   call get_command_argument(i, path)
   open(1, file=path); read(1, group); close(1)
   print "(13es25.16e3,l2,1x,a)", aa, bb, on, text
end do
end
"""
ASSIGNMENTS = [
    "aa = 1, 2 3",
    "AA(3) = 4.5d0, 5.E-1",
    "aa(2:4)=2*7., -.25",
    "aa(5:9:2) = 1,2,3",
    "aa = ,, 8, 2*, 9",
    "aa(11:) = 1.+2, 2.q-1",
    "aa = 1,\n! bb = 3 / it's\n 6",
    "bb\n=\n 1*2D1",
    "bb = ,",
    "bB=3",
    "on = .Tuesday",
    "on=f",
    "text = 'it''s / bb=1 !'",
    'text="a&b"',
    "other = 'aa=1 / &end'",
]


def test_namelists_are_read_as_gfortran_reads_them(tmp_path):
    random, texts = np.random.default_rng(0), []
    for n in range(200):
        start, end = [("&group", "/"), ("$GROUP", "$end"), (" &Group", "&end")][n % 3]
        body = random.choice([",\n", " ", "\n\t"]).join(random.choice(ASSIGNMENTS, 4))
        texts.append(f"! &group bb=1 /\n&groups bb=2 /\n{start} {body}\n{end}\n&group bb=5 /\n")
        (tmp_path / str(n)).write_text(texts[-1])
    (tmp_path / "reader.f90").write_text(READER)
    run("gfortran", "reader.f90", "-o", "reader", cwd=tmp_path)
    lines = run("./reader", *range(len(texts)), cwd=tmp_path).splitlines()
    for text, line in zip(texts, lines, strict=True):
        *numbers, on, word = line.split(None, 14)
        found = namelist.group(text, "group", ["aa", "bb", "on", "text"])
        listed = [*np.ravel(found.get("aa", [])), *[None] * 12][:12]
        values = [-9 if x is None else x for x in (*listed, found.get("bb"))]
        assert values == list(map(float, numbers)), text
        assert found.get("on", "f").strip(".")[0].upper() == on
        assert found.get("text", "-") == word.strip()


def some_header(random, depth=0):
    def condition():
        terms = [random.choice(["defined {}", "!defined({})", "(defined {} || 0)"]) for _ in "abc"]
        text = "{} {} {} {} \\\n {}".format(terms[0], *(
            x for term in terms[1:] for x in (random.choice(["&&", "||"]), term)
        ))  # fmt: skip
        return text.format(*random.choice(list("ABCDE"), 3))

    lines = []
    for kind in random.integers(0, 3 + 2 * (depth < 2), 4):
        name = random.choice(list("ABCDE"))
        if kind < 3:
            lines.append(f"# {['define', 'define', 'undef'][kind]} {name} /* #undef A\n */")
            continue
        lines.append(random.choice([f"#if {condition()}", f"#ifdef {name}", f"#ifndef {name}"]))
        for turn in (f"#elif {condition()}", "#else", "#endif"):
            lines += [some_header(random, depth + 1), turn]
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(20))
def test_headers_are_read_as_the_preprocessor_reads_them(tmp_path, seed):
    """What is called sure must hold whatever the build defines."""
    (path := tmp_path / "a.h").write_text(some_header(np.random.default_rng(seed)) + "\n")

    def defined(*flags):
        lines = run("gcc", "-E", "-dM", "-w", *flags, path).splitlines()
        return {line.split()[1] for line in lines} & set("ABCDE")

    alone, in_any_build = (header.read(path, x).options for x in (header.OFF, header.UNKNOWN))
    assert {name for name, state in alone.items() if state == header.ON} == defined()
    for flags in ([], ["-DA", "-DB"], ["-DC", "-DD", "-DE"]):
        found = defined(*flags)
        for name, state in in_any_build.items():
            assert state in (header.UNKNOWN, header.ON if name in found else header.OFF)
