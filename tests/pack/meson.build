test_programs += {
  'pack/test-bounds': [pack_dep],
  'pack/test-cover': [pack_dep],
  'pack/test-cut-trees': [pack_dep],
  'pack/test-guillotine-search': [solve_dep],
  'pack/test-free-beam': [pack_dep],
  'pack/test-free-search': [run_checks_dep],
  'pack/test-ranking': [pack_dep],
  'pack/test-waste': [solve_dep, io_dep],
}

subdir('bars')
subdir('nest')
