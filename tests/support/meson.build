support_sources = files(
)

support_needs = [model_dep, evolve_dep]
support_dep = declare_dependency(
  include_directories: include_directories('..'),
  link_with: static_library('inlay-test-support', support_sources, dependencies: support_needs),
  dependencies: support_needs,
)
