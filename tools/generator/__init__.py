"""Writes fortran/generated/ from the tables, so that a compiler sees plain arithmetic.

tables.py reads a table into exact polynomials, shapes.py combines them into a density,
quantities.py differentiates and integrates that, and printing.py writes the result as Fortran.
"""
