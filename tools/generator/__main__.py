"""Rewrites the generated files that have changed, and removes those left over."""

import sys
import types
from pathlib import Path

# The package is built from what is written here, so only its formulas are imported, from the tree.
package = sys.modules["eosf"] = types.ModuleType("eosf")
package.__path__ = [str(Path(__file__).parents[2] / "python" / "eosf")]

from generator.library import MODELS, files  # noqa: E402

wanted = files()
for path in set(MODELS.parent.iterdir()) - {*wanted, MODELS}:
    path.unlink()
for path, text in wanted.items():
    if not path.exists() or path.read_text("utf-8") != text:
        path.write_text(text, "utf-8")
