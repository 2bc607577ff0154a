evolve_sources = files(
  'crew.c',
  'evolution.c',
  'generation.c',
  'genes.c',
  'island.c',
  'order.c',
  'random.c',
  'selection.c',
  'stop.c',
)

evolve_needs = [base_dep]
evolve_dep = declare_dependency(
  link_with: static_library('inlay-evolve', evolve_sources, dependencies: evolve_needs),
  dependencies: evolve_needs,
)
