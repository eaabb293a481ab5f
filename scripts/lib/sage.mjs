/**
 * The arguments with which `sage` runs a file as plain Python, with `args` in `sys.argv`. They use `-c`, since the
 * launcher of SageMath 10 has no `-python` and passes no arguments on to a file.
 */
export const sageArguments = (file, ...args) => [
  '-c',
  `import runpy, sys; sys.argv = ${JSON.stringify([file, ...args])}; _ = runpy.run_path(sys.argv[0], run_name='__main__')`,
];
