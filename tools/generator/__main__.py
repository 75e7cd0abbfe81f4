"""Rewrites the generated files that have changed, and removes those left over."""

from generator.library import MODELS, files

wanted = files()
for path in set(MODELS.parent.iterdir()) - {*wanted, MODELS}:
    path.unlink()
for path, text in wanted.items():
    if not path.exists() or path.read_text("utf-8") != text:
        path.write_text(text, "utf-8")
