support_sources = files(
  'random-job.c',
  'random-shape.c',
)

support_needs = [puzzles_dep, declare_dependency(include_directories: '..')]
support_dep = declare_dependency(
  link_with: static_library('inlay-test-support', support_sources, dependencies: support_needs),
  dependencies: support_needs,
)

if get_option('b_sanitize') == 'thread'
  wrapped = []
  foreach name : ['mutex_lock', 'mutex_unlock', 'cond_wait', 'cond_wait_until',
                  'once_init_enter', 'once_init_leave', 'atomic_rc_box_release_full',
                  'atomic_rc_box_release', 'ptr_array_unref']
    wrapped += '-Wl,--wrap=g_' + name
  endforeach
  support_dep = declare_dependency(
    link_whole: static_library('inlay-test-races', 'thread-sanitizer.c', dependencies: base_dep),
    link_args: wrapped,
    dependencies: support_dep,
  )
endif

run_checks_dep = declare_dependency(
  link_with: static_library('inlay-run-checks', 'run-checks.c',
                            dependencies: [support_dep, solve_dep, io_dep]),
  dependencies: [solve_dep, io_dep],
)
