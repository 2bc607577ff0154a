cli_sources = files(
  'arguments.c',
  'check.c',
  'console.c',
  'input.c',
  'main.c',
  'methods.c',
  'report.c',
  'solve.c',
)
