add_languages('c', native: false)
py = import('python').find_installation(pure: false)

numpy_paths = run_command(
  py, '-c', 'import numpy, numpy.f2py as f; print(numpy.get_include(), f.get_include(), sep="\\n")',
  check: true,
).stdout().strip().split('\n')
numpy_args = ['-I' + numpy_paths[0], '-I' + numpy_paths[1], '-DNPY_NO_DEPRECATED_API=NPY_1_9_API_VERSION']

support = static_library(
  'support',
  numpy_paths[1] / 'fortranobject.c',
  c_args: numpy_args,
  dependencies: py.dependency(),
  gnu_symbol_visibility: 'hidden',
)
py.extension_module('_loop', 'binding/loop.c', c_args: numpy_args, install: true, subdir: 'eosf')
binding_sources = files(
  'binding/atlas.c',
  'binding/binding_atlas.f90',
  'binding/binding_cells.f90',
  'binding/binding_fields.f90',
  'binding/binding_land.f90',
  'binding/binding_methods.f90',
  'binding/binding_parallels.f90',
  'binding/binding_points.f90',
  'binding/binding_rows.f90',
  'binding/generated/binding_functions.f90',
  'binding/binding_select.f90',
  'binding/binding_walks.f90',
  'binding/wrappers.f90',
)

kernel_sets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  avx2 = ['-mavx2', '-mfma']
  avx512 = avx2 + ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mprefer-vector-width=512']
  kernel_sets += {'avx2': avx2}
  is_wanted = (
    not get_option('for_this_processor')
    or meson.get_compiler('c').get_define('__AVX512VL__', args: '-march=native') != ''
  )
  if is_wanted
    kernel_sets += {'avx512': avx512}
  endif
endif

foreach set, processor_args : kernel_sets
  name = '_kernels_' + set
  # Python never traps, so comparisons may be vectorised. The binding passes whole
  # vectors, so a loop's last points need no vector code of their own.
  args = fortran_args + processor_args + fc.get_supported_arguments(
    '-fno-trapping-math', '-fno-semantic-interposition', '-frecursive', '-fstack-arrays',
    '--param=vect-epilogues-nomask=0',
  )
  core = static_library(
    'core_' + set,
    core_sources,
    include_directories: fortran_includes,
    fortran_args: args,
  )
  tile = static_library(
    'tile_' + set,
    tile_sources,
    include_directories: fortran_includes,
    fortran_args: args + ['-ffp-contract=off'],  # ROMS's bits
    link_with: core,
  )
  wrapper = custom_target(
    name,
    input: ['binding/wrappers.f90', 'binding/kinds.f2cmap'],
    output: name + 'module.c',
    command: [
      py, '-m', 'numpy.f2py', '@INPUT0@', '-m', name, '--lower', '--quiet',
      '--f2cmap', '@INPUT1@', '--build-dir', '@OUTDIR@',
    ],
  )
  py.extension_module(
    name,
    wrapper,
    binding_sources,
    c_args: numpy_args,
    fortran_args: args,
    link_with: [tile, core, support],
    link_language: 'fortran',
    install: true,
    subdir: 'eosf',
  )
endforeach

install_subdir(
  'eosf',
  install_dir: py.get_install_dir(),
  exclude_directories: [
    '__pycache__',
    '_analysis/__pycache__',
    '_analysis/sea_level/__pycache__',
    '_analysis/search/__pycache__',
    '_arrays/__pycache__',
    '_cli/__pycache__',
    '_coupling/__pycache__',
    '_export/__pycache__',
    '_files/__pycache__',
    '_files/finding/__pycache__',
    '_files/formats/__pycache__',
    '_files/layouts/__pycache__',
    '_files/writing/__pycache__',
    '_formulas/__pycache__',
    '_frameworks/__pycache__',
    '_models/__pycache__',
    '_models/syntax/__pycache__',
    'gsw/__pycache__',
  ],
  install_tag: 'python-runtime',
)
# What `eosf couple` fills in.
foreach folder : ['exact', 'mitgcm', 'mom6', 'nemo', 'roms']
  install_subdir(
    '../model_coupling' / folder,
    install_dir: py.get_install_dir() / 'eosf' / '_adapters',
    install_tag: 'python-runtime',
  )
endforeach
# `eosf fortran` joins these into one file, and the tables give plain routines, C and Python.
install_data(
  core_sources + tile_sources + fortran_only_sources + facade_source + included_sources + table_sources,
  install_dir: py.get_install_dir() / 'eosf' / '_fortran',
  install_tag: 'python-runtime',
)
