"""Spells users' text for a terminal, and for its shell."""

import os
import shlex
import sys
import unicodedata


def printable(text: str) -> str:
    """Names from a file must not steer the terminal, or exceed its encoding."""
    shown = "".join(c if c.isprintable() or unicodedata.category(c) == "Zs" else "?" for c in text)
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return shown.encode(encoding, "replace").decode(encoding)


def quoted(word: str) -> str:
    """One word of a command, which must survive being printed."""
    if printable(word) == word:
        return shlex.quote(word)
    spelled = (
        chr(byte) if 32 <= byte < 127 and byte not in b"'\\" else f"\\{byte:03o}"
        for byte in os.fsencode(word)
    )
    return f"$'{''.join(spelled)}'"
