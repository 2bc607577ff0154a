test_scripts += {
  'data/test-install': [catalogues, man_page, get_option('app') ? [inlay, desktop_files] : []],
  'data/test-manual': [],
  'data/test-schema': [],
  'data/test-translations': [catalogues],
}
