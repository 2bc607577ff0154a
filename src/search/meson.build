search_sources = files(
  'settings.c',
)

search_needs = [model_dep, evolve_dep]
search_dep = declare_dependency(
  link_with: static_library('inlay-search', search_sources, dependencies: search_needs),
  dependencies: search_needs,
)
