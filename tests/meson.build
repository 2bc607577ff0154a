test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
})

# Each folder adds its programs as 'path/test-name': [dependencies], built from path/test-name.c.
test_programs = {}

subdir('support')
subdir('model')
subdir('evolve')
subdir('pack')
subdir('squares')
subdir('points')
subdir('solve')
subdir('io')
subdir('render')
subdir('cli')
if get_option('app')
  subdir('app')
endif

foreach path, needs : test_programs
  suite = path.contains('/ui/') ? 'ui' : path.split('/')[0]
  name = path.split('/')[-1]
  test(name, executable(name, path + '.c', dependencies: [support_dep, needs]),
       depends: suite in ['app', 'ui'] ? [inlay, compiled_schema] : [],
       suite: suite, env: test_env, protocol: 'tap', timeout: 600)
endforeach
