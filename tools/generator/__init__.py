"""Writes fortran/generated/ from the tables, so that a compiler sees plain arithmetic.

eosf._formulas reads a table, and differentiates and integrates its density. The files here write
that as the library's modules, and give each elemental procedure a version on arrays.
"""
