drawing_support_dep = declare_dependency(
  link_with: static_library('drawing-support', 'found.c', dependencies: [support_dep, io_dep]),
  dependencies: io_dep,
)

test_programs += {
  'io/drawing/test-drawing-limits': [drawing_support_dep],
  'io/drawing/test-drawing-parts': [drawing_support_dep],
  'io/drawing/test-dxf': [drawing_support_dep],
  'io/drawing/test-svg': [drawing_support_dep],
}
