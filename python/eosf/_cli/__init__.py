"""The `eosf` command."""

from eosf._cli.running import main

__all__ = ["main"]
