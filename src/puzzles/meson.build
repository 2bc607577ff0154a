puzzles_sources = files(
  'dissection.c',
  'points/descent.c',
  'points/discs.c',
  'points/measure.c',
  'points/minimise.c',
  'points/moves.c',
  'points/polygon.c',
  'points/search.c',
  'squares/enlarge.c',
  'squares/search.c',
  'squares/skyline.c',
  'squares/tiling.c',
)

puzzles_needs = [engine_dep, dependency('liblbfgs')]
puzzles_dep = declare_dependency(
  link_with: static_library('inlay-puzzles', puzzles_sources, dependencies: puzzles_needs),
  dependencies: puzzles_needs,
)
