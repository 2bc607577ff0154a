test_programs += {
  'render/test-drawing': [export_dep],
  'render/test-isolate': [export_dep],
}
