// `distinct()` over the nodes of a tree, each of which is a record that holds all those below it.
import { counting, distinct, pipe } from '../../dist/server.js';
import { serve } from '../harness/serve.js';

function nodesOf(size, isLinked) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id, children: [] }));
  for (const node of nodes.slice(1)) {
    const parent = nodes[(node.id - 1) >> 1];
    parent.children.push(node);
    if (isLinked) node.parent = parent;
  }
  return nodes;
}

const count = {
  millrace: nodes => pipe(nodes, distinct(), counting()),
  identity: nodes => new Set(nodes).size,
}[process.argv[2]];

const jobs = [10_000, 100_000].flatMap(size =>
  ['without', 'with'].map(links => {
    const nodes = nodesOf(size, links === 'with');
    return [`${links} ${size}`, () => count(nodes)];
  }),
);
serve(Object.fromEntries(jobs));
