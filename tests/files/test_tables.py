"""Tables as people save them."""

import csv
import random

import gsw
import numpy as np
import openpyxl
import pytest
import xarray as xr
from support import assert_close

import eosf

CLEAN = (
    "Station,Pressure (dbar),Temperature (°C),Salinity\nA,10.5,18.25,34.5\nB,1500.25,-1.5,34.75\n"
)
WANTED = eosf.unesco.rho([34.5, 34.75], [18.25, -1.5], [10.5, 1500.25])
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
ROWS = CLEAN.partition("\n")[2]


def density(tmp_path, content, **options):
    path = tmp_path / "cast.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return eosf.evaluate(eosf.open_dataset(path, **options), "unesco").rho.values


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(e)
            for e in (
                "utf-8",
                "utf-8-sig",
                "utf-16",
                "utf-16-be",
                "utf-32",
                "cp1252",
                "mac-roman",
                "cp850",
            )
        ),
        *(CLEAN.replace(",", s) for s in (";", "\t", "|", " , ")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", ",,\n", "\n\n,,,\n")),
        CLEAN.upper(),
        CLEAN.replace("-", "\u2212"),
        CLEAN.replace("1500.25", '"1,500.25"'),
        CLEAN.replace("1500.25", "1.50025D+03"),
        EUROPEAN,
        "sep=;\n" + EUROPEAN.replace("1500", "1.500"),
        '"' + EUROPEAN.replace(";", '","').replace("\n", '"\n"')[:-1],
        "Cruise 7, leg 2,,\nExported,2020,3,4\n\n" + CLEAN,
        "% Device,CC14\n% Temperature calibration,2017\n" + CLEAN + "# the end\n",
        "BOTTLE,2016\nSTN,CTDPRS,CTDTMP,CTDSAL\n,DBAR,DEG C,PSS-78\n" + ROWS + "END_DATA\nnotes",
        "# name,p,t,s\n" + ROWS,
        "name,p,t,s\n,-,-,-\n" + ROWS,
        "name  p_dbar\tT   S\n" + ROWS.replace(",", "   "),
        "Probe export\n;\n;  Name  Press   Temp  Salin\n;  [-]  [dbar] [degC]  [PSU]\n;\n"
        + ROWS.replace(",", "  "),
        CLEAN.replace(",", "   "),
        "Pres (dbar),Temp (C),Sal,T (FTU)\n10.5,18.25,34.5,3\n1500.25,-1.5,34.75,4\n",
        CLEAN.replace("A,", '"A\nA",').replace("B,", "#2,"),
    ],
)
def test_every_form_gives_the_clean_result(tmp_path, content):
    assert_close(density(tmp_path, content), WANTED)


@pytest.mark.parametrize("missing", ["", "NaN", "-999", "-999.0000", "NA", "#N/A", "1e37"])
def test_missing_cells(tmp_path, missing):
    assert_close(density(tmp_path, CLEAN.replace("18.25", missing)), [np.nan, WANTED[1]])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        (ROWS, "no line of column names"),
        (CLEAN.partition("\n")[0], "no line of column names"),
        (CLEAN + "Total,1510.75,16.75,69.25", "line 4 is a summary"),
        (CLEAN[:-12], "line 3 has 2 cell"),
        (CLEAN.replace("34.75", "34,75"), "line 3 has 5 cell"),
        (CLEAN.replace("18.25", "warm"), "'warm' on line 2 is not a number"),
        (CLEAN.replace("34.75", "3475"), "no salinity of seawater"),
        (CLEAN.replace("10.5", "10").replace("1500.25", '"1,500"'), "give --decimal"),
        (CLEAN.replace("Station", "Salinity").replace("A,", "1,").replace("B,", "2,"), "could be"),
        (CLEAN.replace("Salinity", "Oxygen"), "found no salinity"),
        (CLEAN + "x" * 2_000_000, "longer than the limit"),
        ("a," * 20_000 + "\n" + CLEAN, "more columns than the limit"),
        ("some words, and more words\n" * 3000, "within the limit of 2000 lines"),
        (CLEAN + '"' + "x\n" * 600_000, "quote left open"),
        (b"PK\3\4\0\0" + bytes(range(256)), "binary"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_faults_are_named(tmp_path, content, words):
    with pytest.raises(ValueError, match=words):
        density(tmp_path, content)


def test_an_empty_first_sample_is_not_a_row_of_units(tmp_path):
    assert_close(density(tmp_path, "name,p,t,s\nZ,,NA,\n" + ROWS), [np.nan, *WANTED])


def test_decimal_flag_settles_a_doubt(tmp_path):
    content = "p;t;s\n1.500;5,25;35,5\n"
    assert_close(density(tmp_path, content, decimal=","), eosf.unesco.rho(35.5, 5.25, 1500))


def test_its90_is_followed_where_declared(tmp_path):
    found = density(tmp_path, CLEAN.replace("°C", "ITS-90"))
    assert_close(
        found,
        eosf.unesco.rho([34.5, 34.75], np.array([18.25, -1.5]) * 1.00024, [10.5, 1500.25]),
        atol=1e-12,
    )


def test_text_stays_text(tmp_path, command):
    source = tmp_path / "in.csv"
    source.write_text(
        '@name,a/b,p,t,s\n"=CMD(""x"")",0035,1,-1.5,35\n -2+3,+7,2,3,35\n\x1b[2J,8,3,3,35\n'
        "+A1,9,4,3,35\n"
    )
    for suffix in ("csv", "nc"):
        assert (
            command("eval", source, "--eos", "roms", "-o", tmp_path / f"out.{suffix}").status == 0
        )
    with (tmp_path / "out.csv").open() as file:
        header, first, second, _, last = csv.reader(file)
    assert (second[1], last[0]) == ("+7", "'+A1")
    assert header == ["'@name", "a/b", "p", "t", "s", "rho", "eosf_equation", "eosf_version"]
    assert (first[:4], second[0]) == (['\'=CMD("x")', "0035", "1", "-1.5"], "'-2+3")
    assert xr.load_dataset(tmp_path / "out.nc").a_b.long_name == "a/b"
    assert command("check", tmp_path / "out.csv").status == 0
    assert (
        "\x1b"
        not in command(
            "eval", source, "--eos", "roms", "--salinity", "@name", "-o", tmp_path / "x.nc"
        ).err
    )


def test_several_tables_join(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.csv").write_text(CLEAN)
    assert_close(
        eosf.evaluate(eosf.open_dataset(tmp_path.glob("*.csv")), "unesco").rho, np.tile(WANTED, 2)
    )


def test_a_guessed_encoding_is_named(tmp_path, command):
    station = "Баренцево море северная станция"
    (tmp_path / "in.csv").write_text(CLEAN.replace("°", "").replace("A,", f"{station},"), "cp1251")
    done = command("eval", tmp_path / "in.csv", "--eos", "roms", "-o", tmp_path / "out.csv")
    assert "encoding of in.csv is taken as cp1251" in done.out
    assert station in (tmp_path / "out.csv").read_text("utf-8")


def test_a_spike_is_left_out_and_counted(tmp_path):
    (tmp_path / "in.csv").write_text(CLEAN + ROWS * 20 + "C,1,2,952\n")
    found = eosf.evaluate(eosf.open_dataset(tmp_path / "in.csv"), "unesco")
    assert (found.rho.count(), "1 value of 'Salinity'" in found.eosf_assumptions) == (42, True)


def test_long_and_wide_tables_keep_their_cells(tmp_path, command):
    """They span several of the reader's batches."""
    for rows, columns in ((40_000, 4), (60, 2000)):
        cells = np.random.default_rng(0).uniform(1, 30, (rows, columns))
        names = ["p", "t", "s", *(f"c {n}" for n in range(columns - 3))]
        np.savetxt(tmp_path / "in.csv", cells, "%.3f", ",", header=",".join(names), comments="")
        for name in ("out.csv", "out.nc"):
            command(
                "eval", tmp_path / "in.csv", "--eos", "unesco", "-o", tmp_path / name, "--force"
            )
        given, written = ((tmp_path / n).read_text().splitlines() for n in ("in.csv", "out.csv"))
        assert all(new.startswith(f"{old},") for old, new in zip(given, written, strict=True))
        p, t, s = cells.round(3).T[:3]
        assert_close(xr.load_dataset(tmp_path / "out.nc").rho, eosf.unesco.rho(s, t, p), atol=1e-12)


def test_rows_that_were_reordered_are_written_as_they_now_are(tmp_path):
    (tmp_path / "in.csv").write_text(CLEAN)
    eosf.write_dataset(
        eosf.open_dataset(tmp_path / "in.csv").isel(row=[1, 0]), tmp_path / "out.csv"
    )
    assert (tmp_path / "out.csv").read_text("utf-8").splitlines()[1:] == ROWS.splitlines()[::-1]


def test_workbooks(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the cruise"])
    rows = [
        ["Cast 7"],
        [],
        ["Pressure (dbar)", "Temp", "Salinity"],
        [10.5, 18.25, 34.5],
        [1500.25, -1.5, 34.75],
    ]
    for name in ("down", "up"):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        book.save(tmp_path / f"{name}.xlsx")
    assert_close(eosf.evaluate(eosf.open_dataset(tmp_path / "down.xlsx"), "unesco").rho, WANTED)
    with pytest.raises(ValueError, match="'down', 'up'; choose one with --sheet"):
        eosf.open_dataset(tmp_path / "up.xlsx")
    assert eosf.open_dataset(tmp_path / "up.xlsx", sheet="up").encoding["lines"].tolist() == [4, 5]


SEA_BIRD = """* Sea-Bird SBE 9 Data File:
* NMEA Latitude = 44 30.00 S
# name 0 = prDM: Pressure, Digiquartz [db]
# name 1 = t068C: Temperature [IPTS-68, deg C]
# name 2 = t168C: Temperature, 2 [IPTS-68, deg C]
# name 3 = sal00: Salinity, Practical [PSU]
# name 4 = flag:  0.000e+00
# bad_flag = -9.990e-29
*END*
     10.500    18.2500    19.0000    34.5000  0.000e+00
   1500.250-1.50000000     0.0000    34.7500 -9.990e-29
   1600.000     1.0000     0.0000 -9.990e-29  0.000e+00
"""


def test_sea_bird(tmp_path):
    assert_close(density(tmp_path, SEA_BIRD), [*WANTED, np.nan])
    data = eosf.open_dataset(tmp_path / "cast.csv")
    found, sa = eosf.evaluate(data, "teos75", qc=True), gsw.SR_from_SP(34.5)
    wanted = gsw.rho(sa, gsw.CT_from_t(sa, 18.25 / 1.00024, 10.5), 10.5)
    assert_close(found.rho, [wanted, np.nan, np.nan], atol=1e-12)
    assert data.attrs["latitude"] == -44.5


def test_ocean_data_view(tmp_path):
    (tmp_path / "odv.txt").write_text(
        "//<Version>4</Version>\nCruise\tStation\tLongitude [degrees_east]\t"
        "Latitude [degrees_north]\tPRES [decibar=10000 pascals]\t"
        "TEMP [Celsius degree]\tQV:ODV\tPSAL [P.S.U.]\tQV:SEADATANET\n"
        "A\t1\t-160\t40\t10\t18\t0\t34\t1\n\t\t\t\t2000\t2\t1\t34.5\n"
        "\t\t\t\t2100\t2\t8\t34.5\t1\nA\t2\t-20\t10\t10\t18\t0\t34\t4\n"
    )
    found = eosf.evaluate(eosf.open_dataset(tmp_path / "odv.txt"), "teos75", qc=True).rho
    sa = gsw.SA_from_SP([34, 34.5], [10, 2000], -160, 40)
    wanted = gsw.rho(sa, gsw.CT_from_t(sa, [18, 2], [10, 2000]), [10, 2000])
    assert_close(found, [*wanted, np.nan, np.nan], atol=1e-12)


def test_whp_flags(tmp_path):
    (tmp_path / "a.csv").write_text("CTDPRS,CTDTMP,CTDSAL,CTDSAL_FLAG_W\n1,2,34,2\n5,2,34,3\n")
    assert eosf.evaluate(eosf.open_dataset(tmp_path / "a.csv"), "roms", qc=True).rho.count() == 1


def mutated(generator):
    content = bytearray(
        generator.choice([CLEAN, EUROPEAN, "# name,p,t,s\n,dbar,C,1\n" + ROWS]).encode()
    )
    pieces = [
        b",",
        b";",
        b'"',
        b"\n",
        b"\r",
        b" ",
        b"\t",
        b"#",
        b"-",
        b"e999",
        b"\xff",
        b"\0",
        b"(",
        b"row",
        b".",
    ]
    for _ in range(generator.randint(1, 5)):
        at = generator.randrange(len(content) + 1)
        content[at : at + generator.choice([0, 0, 1, 4, 20])] = generator.choice(
            [*pieces, b"", b""]
        )
    return bytes(content)


def test_damaged_tables_give_a_result_or_a_message(tmp_path):
    generator, outcomes = random.Random(0), set()
    for _ in range(300):
        try:
            outcomes.add(density(tmp_path, mutated(generator)).dtype)
        except ValueError as error:
            outcomes.add(type(error))
    assert outcomes == {np.dtype(float), ValueError}
