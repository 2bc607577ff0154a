export_sources = files(
  'dxf.c',
  'dxf-writer.c',
  'entities.c',
  'formats.c',
  'list-csv.c',
  'machine-svg.c',
  'plan-csv.c',
  'svg.c',
)

export_needs = [render_dep, io_dep]
export_dep = declare_dependency(
  link_with: static_library('inlay-export', export_sources, dependencies: export_needs),
  dependencies: export_needs,
)
