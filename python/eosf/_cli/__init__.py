"""The `eosf` command."""

from eosf._cli.commands import main

__all__ = ["main"]
