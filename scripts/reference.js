// Writes docs/reference/ from the model that `npm run build` leaves in build/api/.
// With --check it writes nothing, and fails if what is there is out of date.
import { ApiModel } from '@microsoft/api-extractor-model';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { entries, specifierOf } from './entries.js';

const FOLDER = 'docs/reference';
const NOTICE = '<!-- Generated from the doc comments by `npm run generate`. -->';
const TRAITS = { '@stops': 'Stops', '@buffers': 'Buffers', '@merges': 'Merges' };

/** Each page, with the source folder whose functions it lists. All types go on the last. */
const PAGES = [
  ['Composition', 'src/composition/'],
  ['Predicates', 'src/predicates/'],
  ['Orders', 'src/orders/'],
  ['Sources', 'src/sources/'],
  ['Operators', 'operators/'],
  ['Collectors', 'collectors/'],
  ['Results', 'src/results/', 'src/support/option'],
  ['Async', 'src/async/'],
  ['Compile', 'src/compile/'],
  ['Node', 'src/node/'],
  ['Parallel', 'src/parallel/'],
  ['Testing', 'src/testing/'],
  ['Types'],
];

const fileOf = title => `${title.toLowerCase()}.md`;
const fenced = code => `\`\`\`ts\n${code.trim()}\n\`\`\``;

function markdown(node) {
  if (node.kind === 'PlainText') return node.text;
  if (node.kind === 'SoftBreak') return ' ';
  if (node.kind === 'CodeSpan') return `\`${node.code}\``;
  if (node.kind === 'FencedCode') return fenced(node.code);
  const parts = node.nodes.map(markdown);
  return node.kind === 'Paragraph' ? parts.join('').trim() : parts.filter(Boolean).join('\n\n');
}

function declarationOf(overloads) {
  const texts = overloads.map(item => item.excerpt.text.replace(/^export (declare )?/, '').trim());
  if (overloads[0].kind === 'Interface') {
    const lines = overloads[0].members.flatMap(member => [
      ...(member.tsdocComment ? [`// ${markdown(member.tsdocComment.summarySection)}`] : []),
      member.excerpt.text,
    ]);
    return `${texts[0]} {\n${lines.map(line => `  ${line}\n`).join('')}}`;
  }
  // The overloads of `pipe` and `flow` differ only in length.
  return texts.length > 12 ? `${texts[2]}\n// and ${texts.length - 1} more` : texts.join('\n');
}

function describe(entry, overloads) {
  const [main] = overloads;
  const { displayName: name, kind, fileUrlPath, tsdocComment: doc } = main;
  const isType = kind === 'TypeAlias' || kind === 'Interface';
  const [page] = isType
    ? PAGES.at(-1)
    : PAGES.find(([, ...places]) => places.some(place => fileUrlPath.startsWith(place)));
  const summary = markdown(doc.summarySection);
  const parameters = doc.params.blocks.map(
    block => `- \`${block.parameterName}\`: ${markdown(block.content)}`,
  );
  const blocks = [
    parameters.join('\n'),
    ...[doc.remarksBlock, ...doc.customBlocks].map(block => block && markdown(block.content)),
    ...doc.seeBlocks.map(block => `Related: ${markdown(block.content)}`),
  ].filter(Boolean);
  const signature = `<details><summary>Type</summary>\n\n${fenced(declarationOf(overloads))}\n\n</details>`;
  return {
    name,
    page,
    specifier: specifierOf(entry),
    brief: summary.match(/^.*?[.](?= [A-Z`]|$)/)?.[0] ?? summary,
    traits: Object.keys(TRAITS).map(tag => doc.modifierTagSet.hasTagName(tag)),
    text: [
      `## ${name}`,
      summary,
      ...blocks,
      isType ? fenced(declarationOf(overloads)) : signature,
    ].join('\n\n'),
  };
}

function itemsOf(entry) {
  const { members } = new ApiModel().loadPackage(`build/api/${entry}.api.json`).entryPoints[0];
  const names = new Set(members.map(member => member.displayName));
  return [...names].map(name =>
    describe(
      entry,
      members
        .filter(member => member.displayName === name)
        .sort((a, b) => a.overloadIndex - b.overloadIndex),
    ),
  );
}

function indexSection(title, items) {
  const hasTraits = items.some(item => item.traits.includes(true));
  const header = ['Name', 'What it does', ...(hasTraits ? Object.values(TRAITS) : [])];
  const rows = items.map(({ name, brief, traits }) => [
    `[${name}](${fileOf(title)}#${name.toLowerCase()})`,
    brief,
    ...(hasTraits ? traits.map(has => (has ? '✓' : '')) : []),
  ]);
  const table = [header, header.map(() => '---'), ...rows]
    .map(row => `| ${row.join(' | ')} |`)
    .join('\n');
  return `## ${title}\n\n${origin(items)}\n\n${table}`;
}

const origin = items =>
  `From ${[...new Set(items.map(item => `\`${item.specifier}\``))].join(' and ')}.`;
const page = (title, ...sections) => `${[NOTICE, `# ${title}`, ...sections].join('\n\n')}\n`;

const all = Object.keys(entries).flatMap(itemsOf);
const pages = PAGES.map(([title]) => [title, all.filter(item => item.page === title)]);
const files = new Map([
  [
    'README.md',
    page(
      'Reference',
      'A step that **stops** can close the source before its end. One that **buffers** holds elements or keys. One that **merges** can run in parts, under `partial` and `collectParallel`. A collector that takes others stops and merges when they do.',
      ...pages.map(([title, items]) => indexSection(title, items)),
    ),
  ],
  ...pages.map(([title, items]) => [
    fileOf(title),
    page(title, origin(items), ...items.map(item => item.text)),
  ]),
]);

if (process.argv.includes('--check')) {
  const read = name => existsSync(`${FOLDER}/${name}`) && readFileSync(`${FOLDER}/${name}`, 'utf8');
  const stale = [...new Set([...files.keys(), ...readdirSync(FOLDER)])].filter(
    name => read(name) !== files.get(name),
  );
  if (stale.length) {
    console.error(`Out of date in ${FOLDER}: ${stale.join(', ')}. Run: npm run generate`);
    process.exit(1);
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of files) writeFileSync(`${FOLDER}/${name}`, text);
}
