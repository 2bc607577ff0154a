test_programs += {
  'model/test-carry-over': [io_dep],
  'model/test-cost': [io_dep],
  'model/test-cuts': [io_dep],
  'model/test-effort': [io_dep],
  'model/test-job-warnings': [io_dep],
  'model/test-materials': [io_dep],
  'model/test-random-job': [io_dep],
  'model/test-shape-rules': [io_dep],
  'model/test-unplaced': [io_dep],
  'model/test-validate': [io_dep],
}
