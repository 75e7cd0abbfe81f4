project(
  'eosf',
  'fortran',
  version: '0.3.0',
  license: 'MIT',
  meson_version: '>=1.1',
  default_options: ['buildtype=release', 'default_library=static'],
)

fc = meson.get_compiler('fortran')
subdir('fortran')

if get_option('python')
  subdir('python')
else
  # No contraction, so that results do not depend on a point's place in an
  # array and the ROMS routines give ROMS's bits.
  eosf_lib = library(
    'eosf',
    core_sources + tile_sources + fortran_only_sources + facade_source,
    include_directories: fortran_includes,
    fortran_args: fortran_args + fc.get_supported_arguments('-ffp-contract=off'),
    install: not meson.is_subproject(),
  )
  eosf_dep = declare_dependency(
    link_with: eosf_lib,
    include_directories: eosf_lib.private_dir_include(),
  )
  meson.override_dependency('eosf', eosf_dep)

  if not meson.is_subproject()
    import('pkgconfig').generate(
      eosf_lib,
      description: 'Seawater equations of state',
      subdirs: 'eosf',
    )
    meson.add_install_script(
      'tools/install_modules.sh',
      eosf_lib.full_path() + '.p',
      get_option('includedir') / 'eosf',
    )
  endif
endif
