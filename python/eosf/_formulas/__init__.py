"""Turns the tables of coefficients into expressions, and those into statements.

`make generate` uses it before the package is built, so it imports nothing else of eosf.
"""
