/** The package's entries: the name of each in dist/ and etc/, and its source with no extension. */
export const entries = {
  index: 'index',
  compile: 'src/compile/index',
  node: 'src/node/index',
  parallel: 'src/parallel/index',
  testing: 'src/testing/index',
};

export const specifierOf = entry => (entry === 'index' ? 'millrace' : `millrace/${entry}`);
