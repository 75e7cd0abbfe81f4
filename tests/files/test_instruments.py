"""What instruments' software writes: names of several words, positions, and formats of its own."""

import gsw
import numpy as np
import pytest
from support import assert_close

import eosf

P, T, S = np.array([[10.5, 1500.25], [18.25, -1.5], [34.5, 34.75]])
ROWS = "10.5,18.25,34.5\n1500.25,-1.5,34.75\n"


def by_gsw(lat=None, lon=None, t=T):
    sa = gsw.SR_from_SP(S) if lat is None else gsw.SA_from_SP(S, P, lon, lat)
    return gsw.rho(sa, gsw.CT_from_t(sa, t, P), P)


@pytest.fixture
def read(tmp_path):
    def opened(text):
        (tmp_path / "cast").write_text(text, "utf-8")
        return eosf.open_dataset(tmp_path / "cast")

    return opened


def density(data, eos="teos75", **choices):
    return eosf.evaluate(data, eos, **choices).rho.values


@pytest.mark.parametrize(
    "text",
    [
        "Serial :\t47\nSite :\tharbour\nPRESSURE;DBAR\tTEMPERATURE;C\tDerived SALINITY; PSU\n"
        + ROWS.replace(",", "\t"),
        "Sea Pressure (dbar)  Water Temp (deg C)  CTD Salinity\n" + ROWS.replace(",", "  "),
        "Calibration,temperature,pressure,salinity\nA,B,C\nctdpres_db,tempc,G2salinity\n" + ROWS,
        'Pression,"Température [ITS-90, deg C]",Salinité (PSS-78)\n' + ROWS,
        "Stamp p t s\n"
        + "".join(f"2020-01-05 10:00 {x}\n" for x in ROWS.replace(",", " ").split("\n")[:2]),
        "Gain,Offset\n1,2\n3,4\n5,6\np,t,s\n" + ROWS,
        "p,t,s,Comment\n" + ROWS,
        "p,t,s,412,443\n" + ROWS.replace("\n", ",1,2\n"),
        "p,t,s,Air temp (C),Bottom depth (m),Sal flag\n" + ROWS.replace("\n", ",1,2,1\n"),
    ],
)
def test_names_match_by_words(read, text):
    assert_close(density(read(text)), by_gsw(), atol=1e-12)


def test_a_table_written_as_netcdf_is_read_the_same_way(read, tmp_path):
    data = read("p,Temperature,Temperature:Draw,s\n10.5,18.25,20,34.5\n1500.25,-1.5,5,34.75\n")
    eosf.write_dataset(eosf.evaluate(data, "teos75"), tmp_path / "out.nc")
    assert eosf.check(eosf.open_dataset(tmp_path / "out.nc"), strict=True)


def test_a_header_of_unknown_names_is_found(read):
    data = read("Serial :\t47\nMode :\tprofile\nA\tB\tC\n" + ROWS.replace(",", "\t"))
    assert_close(density(data, pressure="A", temperature="B", salinity="C"), by_gsw(), atol=1e-12)


@pytest.mark.parametrize(
    "above",
    [
        "%float 7, cast 12: year longitude(E+) latitude(N+) count\n2015 -140.25 50.5 2\n",
        "Station,Lat,Lon\nA,50.5,-140.25\n",
        "% Default latitude,32\n% Start latitude,50.5\n% Start longitude,-140.25\n",
        "# Initial_Latitude [deg]: 50.5\n# Initial_Longitude [deg]: -140.25\n",
        "LATITUDE (N)= 50.5\nLONGITUDE (W)= 140.25\n",
        "# Lat: 50 30.0 N  Lon: 140 15.0 W\n",
    ],
)
def test_a_position_above_the_table(read, above):
    assert_close(density(read(f"{above}p,t,s\n{ROWS}")), by_gsw(50.5, -140.25), atol=1e-12)


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        ("Latitude (N),Longitude (W)", "50.5,140.25"),
        ("lat (degrees),lon (DEGREES)", "50.5,-140.25"),
        ("Lat_N,Lon_W", "50.5,140.25"),
        ("lat,lon (degrees_west)", "50.5,-140.25"),
        ("Lat,NS,Lon,EW", "50.5,N,140.25,W"),
    ],
)
def test_hemispheres(read, names, cells):
    data = read(f"p,t,s,{names}\n" + ROWS.replace("\n", f",{cells}\n"))
    assert_close(density(data), by_gsw(50.5, -140.25), atol=1e-12)


@pytest.mark.parametrize("row", ["5,-9,35", "5,99.99,35", "5,3,99.999", "-99,3,35", "9999,3,35"])
def test_codes_for_what_is_missing(read, row):
    assert_close(density(read(f"p,t,s\n{ROWS}{row}\n")), [*by_gsw(), np.nan], atol=1e-12)


@pytest.mark.parametrize(
    "names", ["s_qc_agg,x", "s_qartod_results,x", "QC,x", "s_flag_level_1,s_flag"]
)
def test_flags_are_found_by_their_words(read, names):
    data = read(f"p,t,s,{names}\n10.5,18.25,34.5,1,fine\n1500.25,-1.5,34.75,4,odd\n")
    assert_close(density(data, qc=True), [by_gsw()[0], np.nan], atol=1e-12)


def test_a_table_that_is_cut_within_its_last_number(read):
    text = "p,t,s\n1,10,34.512\n2,10,34.513\n3,10,34.514"
    assert "BEWARE" not in eosf.evaluate(read(text), "teos75").eosf_assumptions
    with pytest.warns(UserWarning, match="within its last number") as caught:
        density(read(text[:-5]))
    assert len(caught) == 1


def test_grams_per_kilogram_beside_conservative_temperature(read):
    assert_close(density(read("p,CT,Salinity [g/kg]\n" + ROWS)), gsw.rho(S, T, P), atol=1e-12)


def test_densities_that_cannot_be_checked_are_counted(read):
    data = read(f"p,t,s,rho\n5,3,35,{eosf.unesco.rho(35, 3, 5):.9f}\n6,3,,1033\n")
    assert "not checked: the stored density at 1 point" in str(
        eosf.check(data, "unesco").assumptions
    )


def test_one_unreadable_position_costs_only_its_row(read):
    data = read("lat,lon,p,t,s\n50°30'N,140 15 W,10.5,18.25,34.5\n#REF!,-140,1500.25,-1.5,34.75\n")
    found = eosf.evaluate(data, "teos75")
    assert_close(found.rho, [by_gsw(50.5, -140.25)[0], by_gsw()[1]], atol=1e-12)
    assert "at 1 point ('#REF!' on line 3" in found.eosf_assumptions


def cnv(temperature, values, more=""):
    names = ["prDM: Pressure [db]", temperature, "sal00: Salinity [PSU]"]
    head = "".join(f"# name {n} = {name}\n" for n, name in enumerate(names))
    rows = ("".join(f"{x:11.6f}" for x in row) + "\n" for row in zip(P, values, S, strict=True))
    return f"* Sea-Bird SBE 9 Data File:\n{head}{more}*END*\n{''.join(rows)}"


@pytest.mark.parametrize("eos", ["teos75", "jackett06_pt", "unesco"])
@pytest.mark.parametrize("stem", ["t0", "t1", "tv2", "potemp0"])
def test_ipts68_in_every_column(read, stem, eos):
    """The same water, on either scale and in either unit, has the same density."""
    wanted = density(read(cnv(f"{stem}90C: ", T)), eos)
    assert_close(density(read(cnv(f"{stem}68C: ", T * 1.00024)), eos), wanted, atol=1e-12)
    assert_close(
        density(read(cnv(f"{stem}68F: ", T * 1.00024 * 1.8 + 32)), eos), wanted, atol=1e-12
    )


def test_sigma_t_on_ipts68(read):
    rows = (
        f"{p},{t},{s},{eosf.unesco.rho(s, t, 0) - 1000:.9f}\n"
        for p, t, s in zip(P, T, S, strict=True)
    )
    assert eosf.check(read("prDM,t068C,sal00,sigma-t00\n" + "".join(rows)), "unesco", strict=True)


def test_ipts68_by_label_or_flag(read):
    wanted = by_gsw(t=T / 1.00024)
    assert_close(density(read("p,t (IPTS-68),s\n" + ROWS)), wanted, atol=1e-12)
    assert_close(density(read("p,t,s\n" + ROWS), units={"t": "IPTS-68"}), wanted, atol=1e-12)
    data = read("p,t (ITS-90),s\n" + ROWS)
    data["t (ITS-90)"].attrs["comment"] = "converted from IPTS-68"
    assert_close(density(data), by_gsw(), atol=1e-12)


def test_a_cnv_that_is_cut_short(read):
    text = cnv("t090C: Temperature", T, "# nvalues = 5000\n")
    with pytest.warns(UserWarning, match="2 of its 5000 rows"):
        assert_close(density(read(text.rstrip())), by_gsw(), atol=1e-12)
    for cut in (2, 9, 14):
        with pytest.raises(ValueError, match="cut short"):
            read(text[:-cut])


BOTTLES = """* Sea-Bird SBE 9 Data File:
* NMEA Latitude = 50 30.00 N
* NMEA Longitude = 140 15.00 W
    Bottle        Date      Sal00      T090CTurbWETntu0       PrDM
  Position        Time
      1    Jan 05 2020    34.5000    18.2500     1.0000     10.500 (avg)
              10:00:00                0.0002     0.1000      0.050 (sdev)
                                     18.2000     0.9000     10.400 (min)
      2    Jan 05 2020    34.7500    -1.5000123456.7890   1500.250 (avg)
              10:01:00                0.0003     0.1000      0.060 (sdev)
"""


def test_sea_birds_bottles(read):
    data = read(BOTTLES)
    assert_close(density(data), by_gsw(50.5, -140.25), atol=1e-12)
    assert (data["PrDM sdev"].values.tolist(), data.Time.values[1]) == ([0.05, 0.06], "10:01:00")
    in_psi = density(read(BOTTLES.replace("PrDM", "PrDE")), "unesco")
    assert_close(in_psi, eosf.unesco.rho(S, T * 1.00024, P * 0.6894757293168361), atol=1e-12)
    with pytest.raises(ValueError, match="cut short"):
        read(BOTTLES[:-90])


def test_odf(read, tmp_path):
    columns = {"SYTM_01": "GMT", "PRES_01": "db", "TEMP_01": "IPTS-68, deg C", "QTEMP_01": "none"}
    columns |= {"TEMP_02": "deg C", "PSAL_01": "PSU"}
    text = "ODF_HEADER,\nEVENT_HEADER,\n  INITIAL_LATITUDE=50.5,\n  INITIAL_LONGITUDE=-140.25,\n"
    for code, units in columns.items():
        text += (
            f"PARAMETER_HEADER,\n  UNITS='{units}',\n  CODE='{code}',\n  NULL_VALUE='-.9D+01',\n"
        )
    rows = ["10.5 18.25 1 5 34.5", "1500.25 -1.5 4 5 34.75", "1600 -9.0 9 5 34.75"]
    data = read(text + "-- DATA --\n" + "".join(f"'15-SEP-2018 16:40' {row}\n" for row in rows))
    wanted = by_gsw(50.5, -140.25, T / 1.00024)
    assert_close(density(data), [*wanted, np.nan], atol=1e-12)
    assert_close(density(data, qc=True), [wanted[0], np.nan, np.nan], atol=1e-12)
    eosf.write_dataset(eosf.evaluate(data, "teos75"), tmp_path / "out.csv")
    assert eosf.check(eosf.open_dataset(tmp_path / "out.csv"), strict=True)


IOS_SHELL = """*2015/10/13 10:03:28.96
*IOS HEADER VERSION 1.10
    NUMBER OF RECORDS   : 3
    $TABLE: CHANNELS
    ! No Name                Units
       1 Pressure            decibar
       2 Temperature:Primary 'deg C (ITS90)'
       3 Salinity:T0:C0      PSS-78
    $END
    $TABLE: CHANNEL DETAIL
       1  -99   ' '   8  F
       2  -9    ' '   7  F
       3  -99   ' '   7  F
    $END
    LATITUDE            :  50  30.00000 N  ! (deg min)
    LONGITUDE           : 140  15.00000 W  ! (deg min)
*END OF HEADER
   10.50  18.25  34.50
 1500.25-1.5000  34.75
 1600.00  -9.00  34.75
"""


def test_ios_shell(read):
    assert_close(density(read(IOS_SHELL)), [*by_gsw(50.5, -140.25), np.nan], atol=1e-12)
    with pytest.raises(ValueError, match="cut short"):
        read(IOS_SHELL[:-3])
