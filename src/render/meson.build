render_sources = files(
  'caption.c',
  'chart-export.c',
  'chart.c',
  'draw-piece.c',
  'draw-plan.c',
  'draw-points.c',
  'draw-sheet.c',
  'draw-squares.c',
  'grain.c',
  'heat-map.c',
  'painter-cairo.c',
  'painter-svg.c',
  'painter-text.c',
  'painter.c',
  'paper.c',
  'sheet-grid.c',
  'style.c',
  'surface-bytes.c',
  'view.c',
  'wording-things.c',
  'wording.c',
)

render_needs = [io_dep, dependency('pangocairo'), dependency('cairo-pdf'), dependency('libqrencode')]
render_dep = declare_dependency(
  link_with: static_library('inlay-render', render_sources, dependencies: render_needs),
  dependencies: render_needs,
)
