engine_sources = files(
  'evolution.c',
  'island.c',
  'random.c',
  'settings.c',
  'stop.c',
  'thread-pool.c',
  'operators/generation.c',
  'operators/genes.c',
  'operators/order.c',
  'operators/selection.c',
)

engine_needs = [model_dep]
engine_dep = declare_dependency(
  link_with: static_library('inlay-engine', engine_sources, dependencies: engine_needs),
  dependencies: engine_needs,
)
