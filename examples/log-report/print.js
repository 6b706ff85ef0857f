import { pipe, sortBy } from 'millrace';

const printRow = (route, figures, slowest) =>
  console.log(
    `${route.padEnd(10)}${figures.map(text => `${text}`.padStart(9)).join('')}  ${slowest}`,
  );

export function printReport(report) {
  printRow('Route', ['Requests', 'Failures', 'Users', 'p50 ms', 'p95 ms', 'p99 ms'], 'Slowest');
  for (const [route, figures] of pipe(
    report,
    sortBy(([route]) => route),
  )) {
    const { requests, failures, users, percentiles, slowest } = figures;
    printRow(
      String(route),
      [requests, failures, users, ...percentiles.map(ms => ms.toFixed(1))],
      slowest.map(({ id, ms }) => `#${id} (${ms} ms)`).join(', '),
    );
  }
  console.log('\nUsers and percentiles are estimates, good to about 1%.');
}
