base_sources = files(
  'error.c',
  'isolate.c',
  'length.c',
  'length-format.c',
  'length-parse.c',
  'text.c',
  'user-locale.c',
)

base_needs = [glib_dep]
base_dep = declare_dependency(
  link_with: static_library('inlay-base', base_sources, dependencies: base_needs),
  dependencies: base_needs,
)
