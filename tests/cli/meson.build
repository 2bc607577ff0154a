test_scripts += {
  'cli/test-bars': [],
  'cli/test-compare': [],
  'cli/test-drawings': [],
  'cli/test-faults': [],
  'cli/test-limits': [],
  'cli/test-locale': [catalogues],
  'cli/test-prices': [],
  'cli/test-reproduce': [],
  'cli/test-stock': [],
  'cli/test-units': [],
  'cli/test-tables': [],
  'cli/test-verbs': [],
}
