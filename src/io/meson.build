io_sources = files(
)

io_needs = [model_dep]
io_dep = declare_dependency(
  link_with: static_library('inlay-io', io_sources, dependencies: io_needs),
  dependencies: io_needs,
)
