squares_sources = files(
  'enlarge.c',
  'search.c',
  'skyline.c',
  'tiling.c',
)

squares_needs = [search_dep]
squares_dep = declare_dependency(
  link_with: static_library('inlay-squares', squares_sources, dependencies: squares_needs),
  dependencies: squares_needs,
)
