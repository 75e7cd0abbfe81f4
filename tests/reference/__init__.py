"""Independent formulas and numbers that the library is tested against."""
