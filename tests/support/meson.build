support_sources = files(
  'perfect-packing.c',
  'random-job.c',
)

support_needs = [model_dep, evolve_dep, declare_dependency(include_directories: '..')]
support_dep = declare_dependency(
  link_with: static_library('inlay-test-support', support_sources, dependencies: support_needs),
  dependencies: support_needs,
)
