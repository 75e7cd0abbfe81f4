core_sources = files(
  'eosf_base.f90',
  'eosf_catalogue.f90',
  'eosf_clamped.f90',
  'eosf_columns.f90',
  'eosf_constants.f90',
  'eosf_eos80.f90',
  'eosf_fit.f90',
  'eosf_freezing.f90',
  'eosf_gibbs.f90',
  'eosf_gravity.f90',
  'eosf_guesses.f90',
  'eosf_height.f90',
  'eosf_integrals.f90',
  'eosf_jackett06.f90',
  'eosf_jackett06_funnel.f90',
  'eosf_kernels.f90',
  'eosf_pchip.f90',
  'eosf_quantities.f90',
  'eosf_teos10.f90',
  'eosf_teos10_funnel.f90',
  'eosf_terms.f90',
  'eosf_vertical.f90',
  'equations/eosf_croco_nonlin.f90',
  'equations/eosf_croco_split.f90',
  'equations/eosf_jackett06_ct.f90',
  'equations/eosf_jackett06_pt.f90',
  'equations/eosf_jmd95.f90',
  'equations/eosf_mdjwf03.f90',
  'equations/eosf_nemo_eos80.f90',
  'equations/eosf_nemo_teos10.f90',
  'equations/eosf_quadratic.f90',
  'equations/eosf_roms.f90',
  'equations/eosf_roquet_rho.f90',
  'equations/eosf_roquet_spv.f90',
  'equations/eosf_teos10_exact.f90',
  'equations/eosf_teos48.f90',
  'equations/eosf_teos75.f90',
  'equations/eosf_unesco.f90',
  'equations/eosf_unesco_its90.f90',
  'equations/eosf_wright97_full.f90',
  'equations/eosf_wright97_reduced.f90',
)
tile_sources = files('eosf_roms_tile.f90', 'eosf_tile.f90')
facade_source = files('eosf.f90')
included_sources = files(
  'include/fit_kernels.inc',
  'include/fit_point.inc',
  'include/fit_type.inc',
  'include/point_functions.inc',
  'include/point_names.inc',
  'include/polynomial.inc',
  'include/polynomial_array.inc',
  'include/ranks.inc',
  'include/temperatures.inc',
  'include/roms_point.inc',
  'include/teos10_points.inc',
  'include/tile_arguments.inc',
)
fortran_includes = include_directories('include')

fortran_args = []
if fc.get_id() == 'gcc'
  # Scheduling before register allocation interleaves the Horner chains.
  # -nostdinc keeps out glibc's vector sin and atanh, which round
  # differently from the scalar ones.
  fortran_args += ['-fschedule-insns', '-fsched-pressure', '-nostdinc']
  # Meson does not follow Fortran's includes, so their hash goes in a flag.
  fs = import('fs')
  stamp = ''
  foreach included : included_sources
    fs.read(included)
    stamp += fs.hash(included, 'md5').substring(0, 6)
  endforeach
  fortran_args += '-frandom-seed=' + stamp
elif fc.get_id() == 'llvm-flang'
  fortran_args += ['-mllvm', '-unroll-threshold=1000000']
endif
