test_programs += {
  'base/test-length': [io_dep],
}
