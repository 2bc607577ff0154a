text_sources = files(
  'cuts.c',
  'names.c',
  'objective.c',
  'points.c',
  'quantities.c',
  'stock.c',
  'wording.c',
)

text_needs = [model_dep]
text_dep = declare_dependency(
  link_with: static_library('inlay-text', text_sources, dependencies: text_needs),
  dependencies: text_needs,
)
