test_programs += {
  'squares/test-squares': [run_checks_dep],
}
