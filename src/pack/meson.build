pack_sources = files(
  'bin-prices.c',
  'bounds.c',
  'cover.c',
  'dual-feasible.c',
  'problem.c',
  'shape-index.c',
  'stock-mix.c',
)

subdir('free')
subdir('guillotine')

pack_needs = [search_dep]
pack_dep = declare_dependency(
  link_with: static_library('inlay-pack', pack_sources, dependencies: pack_needs),
  dependencies: pack_needs,
)
