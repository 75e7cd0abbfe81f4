"""Usage: PYTHONPATH=tools python -m generator"""

from generator.library import ROOT, files

wanted = files()
for stale in set(ROOT.glob("fortran/generated/*")) - set(wanted):
    stale.unlink()
for path, text in wanted.items():
    if not path.exists() or path.read_text("utf-8") != text:
        path.write_text(text, "utf-8")
