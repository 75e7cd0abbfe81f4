"""Rewrites the generated tables and the figures in docs/."""

import re
import warnings
from pathlib import Path

import accuracy

import eosf

DOCS = Path(__file__).parents[1] / "docs"


def equations() -> list[list[str]]:
    with warnings.catch_warnings(action="ignore"):  # that some parameters have no defaults
        chosen = [eosf.from_model(m, s) for m, listed in eosf.models().items() for s in listed]
    compared = eosf.compare(["teos10_exact", *eosf.names()]).differences
    error = {d.eos: d.rms for d in compared if d.quantity == "rho"}
    rows = [["Equation", "Salinity, temperature", "Range of s; t; p", "Source", "Models", "Error"]]
    for eos in map(eosf.get, eosf.names()):
        rows.append(
            [
                f"`{eos.name}`",
                f"{eos.salinity}, {eos.temperature}",
                "; ".join(f"{low:g} to {high:g}" for low, high in eos.range),
                eos.paper,
                ", ".join(f"`{model.model}`" for model in chosen if model.name == eos.name),
                f"{error[eos.name]:.2g}" if eos.is_in_situ else "not in situ",
            ]
        )
    return rows


def pages() -> dict[Path, str]:
    """Each page with a generated table, as it should be."""
    updated = {}
    for name, rows in {"equations.md": equations(), "accuracy.md": accuracy.table()}.items():
        lines = [f"| {' | '.join(row)} |" for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]]]
        before, _, after = re.split(
            r"(?s)(?<=<!-- make docs -->\n)(.*)(?=<!-- end -->)", (DOCS / name).read_text("utf-8")
        )
        updated[DOCS / name] = "\n".join([before, *lines, "", after])
    return updated


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, "utf-8")
    accuracy.plot(DOCS / "figures" / "accuracy.png")
    eosf.compare(["teos75", "roms"]).plot(DOCS / "figures" / "compare.png", force=True)
