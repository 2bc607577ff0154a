solve_sources = files(
  'worker.c',
  'default-method.c',
  'mass-share.c',
  'methods.c',
  'part-plan.c',
  'part-split.c',
  'run.c',
  'shortage.c',
  'strand.c',
)

solve_needs = [pack_dep, squares_dep, points_dep, published_dep]
solve_dep = declare_dependency(
  link_with: static_library('inlay-solve', solve_sources, dependencies: solve_needs),
  dependencies: solve_needs,
)
