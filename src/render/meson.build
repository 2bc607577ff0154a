render_sources = files(
)

render_needs = [io_dep]
render_dep = declare_dependency(
  link_with: static_library('inlay-render', render_sources, dependencies: render_needs),
  dependencies: render_needs,
)
