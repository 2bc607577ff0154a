test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'INLAY_SANITIZE': get_option('b_sanitize'),
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
})

# Each folder adds its programs as 'path/test-name': [dependencies], built from path/test-name.c.
test_programs = {}
# Likewise 'path/test-name': [what to build besides inlay-cli], run from path/test-name.py.
test_scripts = {}

subdir('support')
subdir('base')
subdir('geometry')
subdir('model')
subdir('engine')
subdir('pack')
subdir('puzzles')
subdir('published')
subdir('solve')
subdir('io')
subdir('fuzz')
subdir('render')
subdir('export')
subdir('cli')
subdir('data')
if get_option('app')
  subdir('app')
endif

foreach path, needs : test_programs
  suite = path.contains('/ui/') ? 'ui' : path.split('/')[0]
  name = path.split('/')[-1]
  program = executable(name, path + '.c', dependencies: [support_dep, needs])
  test(name, program, depends: suite == 'ui' ? [inlay, manual] : [],
       suite: suite, env: test_env, protocol: 'tap', timeout: 600)
endforeach

# The system's own Python is the one that has the modules from its packages.
python = find_program('/usr/bin/python3', 'python3')
foreach path, needs : test_scripts
  test(path.split('/')[-1], python, args: files(path + '.py'), depends: [inlay_cli, needs],
       suite: path.split('/')[0], env: test_env, protocol: 'tap', timeout: 600)
endforeach

if get_option('app')
  benchmark('window', executable('bench-window', 'app/bench-window.c', dependencies: ui_dep),
            depends: compiled_schema, env: test_env, verbose: true, timeout: 600)
endif
