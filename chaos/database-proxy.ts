// The connection between one instance and its database, where a fault can be aimed at the worst moment.
import { connect, createServer, type Socket } from 'node:net';
import { listenOnLoopback } from './processes.ts';

/** PostgreSQL's word that a commit is durable, and the end of any statement that was its own transaction. */
const MOMENTS = { commit: 'C\0\0\0\x0bCOMMIT\0', statement: 'Z\0\0\0\x05I' };
const GIVE_UP_MS = 1000;

export interface DatabaseProxy {
  port: number;
  /**
   * Cuts the next connection on which that moment comes, before the instance hears of it. Resolves at once after the
   * cut, or with false if the instance is too idle.
   */
  cutAt(moment: keyof typeof MOMENTS): Promise<boolean>;
  /** While it is down, every connection is cut. */
  setDown(isDown: boolean): void;
  close(): void;
}

export async function openDatabaseProxy(databasePort: number): Promise<DatabaseProxy> {
  const sockets = new Set<Socket>();
  let trap: { sign: string; spring(wasCut: boolean): void } | undefined;
  let isDown = false;

  const server = createServer({ noDelay: true }, (near) => {
    if (isDown) return void near.destroy();
    const far = connect({ host: '127.0.0.1', port: databasePort, noDelay: true });
    const cut = (): void => {
      near.destroy();
      far.destroy();
      sockets.delete(near);
    };
    sockets.add(near);
    near.on('error', cut).on('close', cut).pipe(far);
    far.on('error', cut).on('end', () => near.end());
    far.on('data', (chunk: Buffer) => {
      if (!trap || !chunk.includes(trap.sign, 0, 'latin1')) return void near.write(chunk);
      trap.spring(true);
      cut();
    });
  });

  function setDown(down: boolean): void {
    isDown = down;
    if (isDown) for (const socket of sockets) socket.destroy();
  }

  return {
    port: await listenOnLoopback(server),
    setDown,
    cutAt: (moment) =>
      new Promise((resolve) => {
        const spring = (wasCut: boolean): void => {
          clearTimeout(timer);
          trap = undefined;
          resolve(wasCut);
        };
        const timer = setTimeout(spring, GIVE_UP_MS, false);
        trap = { sign: MOMENTS[moment], spring };
      }),
    close() {
      server.close();
      setDown(true);
    },
  };
}
