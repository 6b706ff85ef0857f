import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Starts a Redis server that keeps nothing on disk, on a free port of the loopback interface. */
export async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise(resolve => probe.close(resolve));

  const server = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
  ]);
  await new Promise((resolve, reject) => {
    let log = '';
    server.stdout.on(
      'data',
      text => (log += text).includes('Ready to accept connections') && resolve(),
    );
    server.on('error', cause =>
      reject(new Error('Cannot start redis-server. Is it installed?', { cause })),
    );
    server.on('exit', () => reject(new Error(`redis-server has stopped:\n${log}`)));
  });
  return { port, server };
}
