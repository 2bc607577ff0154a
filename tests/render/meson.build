test_programs += {
  'render/test-drawing': [render_dep],
  'render/test-isolate': [render_dep],
}

test_scripts += {
  'render/test-drawings-read-back': [],
  'render/test-labels-read-back': [],
  'render/test-pages-read-back': [],
  'render/test-scripts-read-back': [],
  'render/test-tables-read-back': [],
}
