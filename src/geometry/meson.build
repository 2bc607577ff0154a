geometry_sources = files(
  'aabb.c',
  'arc-fit.c',
  'box-tree.c',
  'contour.c',
  'distance.c',
  'rect.c',
  'region.c',
  'region-presets.c',
  'segment.c',
  'shape.c',
  'transform.c',
)

geometry_needs = [base_dep]
geometry_dep = declare_dependency(
  link_with: static_library('inlay-geometry', geometry_sources, dependencies: geometry_needs),
  dependencies: geometry_needs,
)
