points_sources = files(
  'descent.c',
  'discs.c',
  'field.c',
  'measure.c',
  'minimise.c',
  'moves.c',
  'regions.c',
  'search.c',
)

points_needs = [search_dep, dependency('liblbfgs')]
points_dep = declare_dependency(
  link_with: static_library('inlay-points', points_sources, dependencies: points_needs),
  dependencies: points_needs,
)
