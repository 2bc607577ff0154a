solve_sources = files(
  'alternatives.c',
  'default-method.c',
  'mass-share.c',
  'methods.c',
  'part-plan.c',
  'part-search.c',
  'part-split.c',
  'population.c',
  'run.c',
  'shortage.c',
  'worker.c',
)

solve_needs = [published_dep]
solve_dep = declare_dependency(
  link_with: static_library('inlay-solve', solve_sources, dependencies: solve_needs),
  dependencies: solve_needs,
)
