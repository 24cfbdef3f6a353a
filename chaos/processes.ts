// The programs that a run starts. None outlives it, however it ends.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const START_WITHIN_MS = 120_000;
const running = new Set<ChildProcess>();

process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

export function launch(program: string, args: string[], logFile: string, options: SpawnOptions): ChildProcess {
  const log = openSync(logFile, 'a');
  const child = spawn(program, args, { ...options, stdio: ['ignore', log, log] });
  closeSync(log);
  running.add(child);
  return child.once('exit', () => running.delete(child));
}

export const isRunning = (child: ChildProcess): boolean => running.has(child);

export async function end(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (isRunning(child) && child.kill(signal)) await once(child, 'exit');
}

/** False if the program ended before `isReady` said so. */
export async function comesUp(child: ChildProcess, isReady: () => Promise<boolean>): Promise<boolean> {
  for (const deadline = Date.now() + START_WITHIN_MS; isRunning(child); await sleep(25)) {
    if (await isReady().catch(() => false)) return true;
    if (Date.now() > deadline) throw new Error(`${child.spawnfile} did not become ready`);
  }
  return false;
}

export const failedToStart = (what: string, logFile: string): Error =>
  new Error(`${what} did not start:\n${readFileSync(logFile, 'utf8').slice(-2000)}`);

export async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listenOnLoopback(server);
  await once(server.close(), 'close');
  return port;
}
