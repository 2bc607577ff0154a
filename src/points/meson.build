points_sources = files(
  'regions.c',
)

points_needs = [search_dep]
points_dep = declare_dependency(
  link_with: static_library('inlay-points', points_sources, dependencies: points_needs),
  dependencies: points_needs,
)
