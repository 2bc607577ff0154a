test_programs += {
  'solve/test-worker': [solve_dep],
}
