"""Any argument -> Fortran -> the same kind of result."""
