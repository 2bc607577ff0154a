text_sources = files(
  'criteria.c',
  'cuts.c',
  'lineage.c',
  'names.c',
  'objective.c',
  'plan-summary.c',
  'points.c',
  'progress.c',
  'quantities.c',
  'stock.c',
)

text_needs = [model_dep]
text_dep = declare_dependency(
  link_with: static_library('inlay-text', text_sources, dependencies: text_needs),
  dependencies: text_needs,
)
