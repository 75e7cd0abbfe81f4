"""Reads and writes files, and finds the water in them."""

from eosf._extras import require

require("files")
