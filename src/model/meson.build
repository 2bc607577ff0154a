model_sources = files(
  'banding.c',
  'boxes.c',
  'carry-over.c',
  'clearings.c',
  'cost.c',
  'cut-tree.c',
  'cuts.c',
  'error.c',
  'grain.c',
  'job.c',
  'length-format.c',
  'length-parse.c',
  'length.c',
  'plan.c',
  'region.c',
  'replay.c',
  'row-name.c',
  'runs.c',
  'saw-steps.c',
  'sheet-rules.c',
  'summary.c',
  'tidy.c',
  'unplaced.c',
  'user-locale.c',
  'validate-job.c',
  'validate-plan.c',
)

model_needs = [base_dep]
model_dep = declare_dependency(
  link_with: static_library('inlay-model', model_sources, dependencies: model_needs),
  dependencies: model_needs,
)
