project('inlay', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
application_id = 'org.inlay.Inlay'

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-Wmissing-prototypes',
    '-Wstrict-prototypes', '-Wold-style-definition', '-Wshadow', '-Wwrite-strings', '-Wformat=2',
    '-Wno-format-nonliteral', '-Wvla',
    # Fused multiply-adds round differently, and a run must repeat on every processor.
    '-ffp-contract=off', '-fno-math-errno',
    # Lets loops with comparisons of floats be vectorised.
    '-fno-trapping-math',
  ),
  '-D_GNU_SOURCE',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  language: 'c',
)

config = configuration_data()
config.set_quoted('INLAY_VERSION', meson.project_version())
config.set_quoted('INLAY_APPLICATION_ID', application_id)
config.set_quoted('INLAY_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('GETTEXT_PACKAGE', 'inlay')
configure_file(output: 'config.h', configuration: config)

glib_dep = declare_dependency(
  include_directories: include_directories('.', 'src'),
  dependencies: [dependency('gio-2.0', version: '>= 2.74'), cc.find_library('m')],
)

# Each layer depends only on those before it.
subdir('src/base')
subdir('src/geometry')
subdir('src/model')
subdir('src/engine')
subdir('src/pack')
subdir('src/puzzles')
subdir('src/published')
subdir('src/solve')
subdir('src/text')
subdir('src/io')
subdir('src/render')
subdir('src/export')
subdir('src/experiment')
subdir('src/cli')
subdir('po')

# Declared here to be built at the top of the build folder.
inlay_cli = executable('inlay-cli', cli_sources, dependencies: experiment_dep,
                       install: true)

if get_option('app')
  subdir('ui')
  subdir('src/app')
  inlay = executable('inlay', 'src/app/main.c', dependencies: app_dep, install: true)
endif

subdir('data')

if get_option('app')
  alias_target('programs', inlay, inlay_cli, compiled_schema, catalogues, manual)
else
  alias_target('programs', inlay_cli, catalogues)
endif

if get_option('tests')
  subdir('tests')
endif
