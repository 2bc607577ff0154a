experiment_sources = files(
  'report.c',
  'series.c',
  'study.c',
  'papers/franck.c',
  'papers/gomez.c',
  'papers/illyes.c',
  'papers/lipnitskii.c',
  'papers/papers.c',
  'papers/sergievskiy.c',
)

experiment_needs = [solve_dep, export_dep]
experiment_dep = declare_dependency(
  link_with: static_library('inlay-experiment', experiment_sources, dependencies: experiment_needs),
  dependencies: experiment_needs,
)
