test_programs += {
  'model/test-random-job': [io_dep],
}
