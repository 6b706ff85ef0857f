import { pipe } from 'millrace';
import { readLines } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printReport } from './print.js';
import { report } from './report.js';
import { writeSample } from './sample.js';

const USAGE = `Reports on a JSON Lines log of any size, whose records have id, time, route, status, ms and user.
With no path, it makes a sample.

  node examples/log-report/main.js [path] [--since 2026-01-01] [--workers 2] [--encoding windows-1252]`;

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      since: { type: 'string' },
      workers: { type: 'string' },
      encoding: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new Error(USAGE);

  const since = values.since === undefined ? undefined : new Date(values.since);
  if (Number.isNaN(since?.getTime())) throw new Error(`--since is no date: ${values.since}`);

  const lines = readLines(positionals[0] ?? sample(), { encoding: values.encoding });
  printReport(
    values.workers === undefined
      ? pipe(lines, report(since))
      : await inParallel(lines, report(since), Number(values.workers)),
  );
}

function inParallel(lines, collector, workers) {
  const show = text => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
  const onProgress = ({ done, total, unit }) =>
    show(total ? `Read ${Math.floor((100 * done) / total)}%` : `Read ${done} ${unit}`);
  return pipe(lines, collectParallel(collector, { workers, onProgress })).finally(() => show(''));
}

function sample() {
  const folder = mkdtempSync(join(tmpdir(), 'log-report-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const path = join(folder, 'sample.jsonl');
  writeSample(path, 100_000);
  console.log('No path was given, so this is a sample of made-up requests.\n');
  return path;
}

await main().catch(error => {
  const { lastLine } = error;
  console.error(lastLine ? `${lastLine.path}:${lastLine.number}: ${error.message}` : error.message);
  process.exitCode = 1;
});
