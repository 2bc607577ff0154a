test_programs += {
  'pack/test-free-beam': [pack_dep],
  'pack/test-free-search': [solve_dep, io_dep],
}
