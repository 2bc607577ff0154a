# Only build-aux/fuzz builds these, with Clang and the sanitizers.
foreach name : ['job', 'length', 'table', 'workbook']
  executable('fuzz-' + name, 'fuzz-' + name + '.c',
             dependencies: [support_dep, import_support_dep],
             link_args: '-fsanitize=fuzzer',
             build_by_default: false)
endforeach

foreach name : ['svg', 'dxf']
  executable('fuzz-' + name, 'fuzz-' + name + '.c',
             dependencies: [support_dep, drawing_support_dep],
             link_args: '-fsanitize=fuzzer',
             build_by_default: false)
endforeach
