import { randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../runtime/error-code.ts';
import { StartupError } from '../runtime/startup-error.ts';

const LOCK_ATTEMPTS = 4;

export function makeDataDirectory(directory: string): void {
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    rmSync(writeScratch(directory, ''));
  } catch (error) {
    throw new StartupError(
      `Cannot write to the data directory ${directory} (${codeOf(error)}). Choose another with --data-dir.`,
    );
  }
}

function writeScratch(directory: string, text: string): string {
  const file = join(directory, `.new-${randomBytes(6).toString('hex')}`);
  writeFileSync(file, text, { mode: 0o600, flush: true });
  return file;
}

/** A secret kept in the data directory, made on first use. Of two processes that race, both read the winner's. */
export function keptSecret(directory: string, name: string, make: () => string): string {
  const file = join(directory, name);
  if (!existsSync(file)) {
    const scratch = writeScratch(directory, `${make()}\n`);
    try {
      linkSync(scratch, file);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    } finally {
      rmSync(scratch);
    }
  }
  return readFileSync(file, 'utf8').trim();
}

function isListening(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => resolve(Boolean(socket.destroy())));
    socket.on('error', (error: NodeJS.ErrnoException) =>
      resolve(error.code !== 'ECONNREFUSED' && error.code !== 'ENOENT'),
    );
  });
}

function listen(path: string): Promise<Server> {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy());
    server.on('error', reject).listen(path, () => resolve(server));
  });
}

/**
 * Takes the directory for this process, and returns the release. The lock is a listening socket, which the kernel
 * closes however the process ends. Each claimant listens first and looks for others second, so two never both win.
 */
export async function lockDataDirectory(directory: string): Promise<() => Promise<void>> {
  const descriptor = openSync(directory, 'r');
  // A socket's path holds about 100 bytes, which a data directory's may pass.
  const near = existsSync('/proc/self/fd') ? `/proc/self/fd/${descriptor}` : directory;
  for (let attempt = 1; attempt <= LOCK_ATTEMPTS; attempt++) {
    const own = `lock-${randomBytes(4).toString('hex')}`;
    const server = await listen(join(near, own));
    const unlock = (): Promise<unknown> => new Promise((resolve) => server.close(resolve));
    const others = readdirSync(directory).filter((name) => name.startsWith('lock-') && name !== own);
    if (!(await Promise.all(others.map((name) => isListening(join(near, name))))).includes(true)) {
      await Promise.all(others.map((name) => rm(join(directory, name), { force: true })));
      return () => unlock().then(() => closeSync(descriptor));
    }
    await unlock();
    await sleep(Math.random() * 100);
  }
  closeSync(descriptor);
  throw new StartupError(
    `Another Tillgate is using the data directory ${directory}. Stop it, or choose another with --data-dir.`,
  );
}
