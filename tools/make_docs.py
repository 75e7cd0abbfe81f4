"""Rewrites the generated tables and the figures in docs/."""

import re
import tempfile
import warnings
from pathlib import Path

import accuracy
import reference_page
from reference import real_models

import eosf
from eosf._cli import main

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


def tried() -> list[list[str]]:
    """What the tests hold of each real model, and nothing else."""
    with warnings.catch_warnings(action="ignore"):
        values = [choice.eos.model for choice in real_models.VALUES.values()]
    values += real_models.TILES
    exact = [run for run in real_models.RUNS if run.status == 0]
    columns = [
        values,
        [run.model for run in exact],
        [f"{run.model.partition(':')[0]}:{run.config}" for run in exact if run.config],
        [f"{model}:{commit}" for model, commit in real_models.COUPLED.items()],
    ]
    rows = [["Model", "Its routine's values", "Its output", "Its settings", "Coupled, at"]]
    for model in eosf.models():
        cells = (
            dict.fromkeys(f"`{x.partition(':')[2]}`" for x in column if x.startswith(f"{model}:"))
            for column in columns
        )
        rows.append([model, *(", ".join(cell) or "no" for cell in cells)])
    return rows


def pages() -> dict[Path, str]:
    """Each page that is generated, or has a generated table, as it should be."""
    updated, between_marks = {}, r"(?s)(?<=<!-- make docs -->\n)(.*?)(?=<!-- end -->)"
    by_page = {"equations.md": equations(), "models.md": tried(), "accuracy.md": accuracy.table()}
    for name, table in by_page.items():
        parts = re.split(between_marks, (DOCS / name).read_text("utf-8"))
        parts[1] = _markdown(table)
        updated[DOCS / name] = "".join(parts)
    return updated | {DOCS / "reference.md": reference_page.text()}


def _markdown(rows: list[list[str]]) -> str:
    lines = (f"| {' | '.join(row)} |\n" for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]])
    return f"\n{''.join(lines)}\n"


def draw_sea_level() -> None:
    """As in the example of columns.md."""
    run, figure = DOCS.parent / "tests" / "reference" / "mom6", DOCS / "figures" / "sea_level.png"
    with tempfile.TemporaryDirectory() as folder:
        inputs = f"{run}/ocean_z.nc", f"{run}/static.nc", f"--config={run}/MOM_input"
        if main(["sea-level", *inputs, f"-o{folder}/out.nc", f"--plot={figure}", "--force"]):
            raise RuntimeError("the example of sea level failed")


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, "utf-8")
    accuracy.plot(DOCS / "figures" / "accuracy.png")
    eosf.compare(["teos75", "roms"]).plot(DOCS / "figures" / "compare.png", force=True)
    draw_sea_level()
