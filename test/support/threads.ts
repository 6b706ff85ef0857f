/**
 * Checks that no test of a file leaves a thread, and gives a count of those that they have started. An
 * earlier file may have left one: esbuild does.
 */
export function expectNoThreadLeft() {
  let before = 0;
  const count = () => process.report.getReport().workers.length - before;
  beforeAll(() => void (before = count()));
  afterEach(() => expect(count()).toBe(0));
  return count;
}
