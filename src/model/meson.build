model_sources = files(
  'error.c',
  'job.c',
  'length.c',
  'plan.c',
)

model_needs = [base_dep]
model_dep = declare_dependency(
  link_with: static_library('inlay-model', model_sources, dependencies: model_needs),
  dependencies: model_needs,
)
