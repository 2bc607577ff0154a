test_scripts += {
  'cli/test-faults': [],
  'cli/test-limits': [],
  'cli/test-locale': [catalogues],
  'cli/test-verbs': [],
}
