test_programs += {
  'export/test-list-csv': [export_dep],
}

test_scripts += {
  'export/test-cut-list-replay': [],
  'export/test-drawings-read-back': [],
  'export/test-labels-read-back': [],
  'export/test-pages-read-back': [],
  'export/test-scripts-read-back': [],
  'export/test-shapes-read-back': [],
  'export/test-tables-read-back': [],
}
