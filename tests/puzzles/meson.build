test_programs += {
  'puzzles/test-points': [run_checks_dep],
  'puzzles/test-squares': [run_checks_dep],
}
