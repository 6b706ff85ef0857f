// The last program that the user has edited or gone back to in this tab. Storage may be forbidden or full, and the
// playground works without it.

const KEY = 'millrace draft';

/** Gives `{ text, staleHash }`. The second is the address that still has an older text, if one does. */
export function readDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

export function writeDraft(draft) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // The address still has the program.
  }
}
