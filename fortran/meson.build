subdir('generated')
facade_source = files('eosf.f90')
fortran_includes = include_directories('columns', 'core', 'coupling', 'generated', 'thermodynamics')

fortran_args = []
if fc.get_id() == 'gcc'
  # Scheduling before register allocation interleaves the Horner chains.
  # -nostdinc keeps out glibc's vector functions, which round differently
  # from the scalar ones.
  fortran_args += ['-fschedule-insns', '-fsched-pressure', '-nostdinc']
  # Meson does not follow Fortran's includes, so their hash goes in a flag.
  fs = import('fs')
  stamp = ''
  foreach included : included_sources
    fs.read(included)
    stamp += fs.hash(included, 'md5').substring(0, 6)
  endforeach
  fortran_args += '-frandom-seed=' + stamp
endif
