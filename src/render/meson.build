render_sources = files(
)

render_needs = [io_dep, dependency('pangocairo'), dependency('cairo-pdf'), dependency('libqrencode')]
render_dep = declare_dependency(
  link_with: static_library('inlay-render', render_sources, dependencies: render_needs),
  dependencies: render_needs,
)
