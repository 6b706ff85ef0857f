import { componentsOf, pathOf, type KnownLarge, type Part, type Path } from './path.js';

// `distinct()` over the nodes of a tree would take quadratic time if each node were written out in full. So
// a large record is summed up once, as a number, and the record that holds it is summed up from that.

/** The number of a large record. One that reaches a cycle compares by identity, and is its own summary. */
export type Summary = number | object;

export interface Summaries extends KnownLarge {
  get(record: object): Summary | undefined;
  set(record: object, summary: Summary): unknown;
}

/** The path of a large record's components. The large records among them are one part each. */
export const outlineOf = (record: object, large?: KnownLarge): Path =>
  pathOf(componentsOf('record', record), large);

/** `summarize` is given an outline in which the label of each large record is its number. */
export function summaryOf(
  root: object,
  known: Summaries,
  summarize: (outline: Path) => number,
): Summary {
  const open: { record: object; outline: Path; summed: Part[] }[] = [];
  const enter = (record: object): void => {
    open.push({ record, outline: outlineOf(record, known), summed: [] });
    // This stands if a cycle is met, which all that is open then reaches.
    known.set(record, record);
  };
  if (known.get(root) === undefined) enter(root);
  while (open.length) {
    const { record, outline, summed } = open.at(-1)!;
    const part = outline[summed.length] as Part | undefined;
    if (!part) {
      known.set(record, summarize(summed));
      open.pop();
    } else if (part.kind === 'large') {
      const label = known.get(part.key as object);
      if (label === part.key) break;
      if (label === undefined) enter(part.key as object);
      else summed.push({ ...part, label });
    } else if (part.kind === 'cycle') {
      break;
    } else {
      summed.push(part);
    }
  }
  return known.get(root)!;
}

/** Gives equal outlines one number, by way of a function that does so for primitives and identities. */
export const numberOfOutline = (outline: Path, numberOf: (label: unknown) => number): number =>
  numberOf(outline.map(({ kind, label }) => kind + numberOf(label)).join());
