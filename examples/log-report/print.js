import { forEach, pipe, sortBy } from 'millrace';

export function printReport(report) {
  const printRow = (route, requests, failures, mean, slowest) =>
    console.log(
      `${route.padEnd(14)}${requests.padStart(10)}${failures.padStart(10)}${mean.padStart(10)}  ${slowest}`,
    );

  printRow('Route', 'Requests', 'Failures', 'Mean ms', 'Slowest');
  pipe(
    report,
    sortBy(([route]) => route),
    // No group is empty, so each has its summary.
    forEach(
      ([
        route,
        {
          failures,
          latency: { value: latency },
          slowest,
        },
      ]) =>
        printRow(
          String(route),
          String(latency.count),
          String(failures),
          latency.mean.toFixed(1),
          slowest.map(({ id, ms }) => `#${id} (${ms} ms)`).join(', '),
        ),
    ),
  );
}
