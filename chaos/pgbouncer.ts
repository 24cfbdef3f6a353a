// PgBouncer in transaction mode, with fewer server connections than the instances open, so that they really are shared.
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Installation } from '@tillgate/server';
import { DATABASE, folderFor, PASSWORD, sql, USER, urlAt } from './postgres.ts';
import { comesUp, end, failedToStart, freePort, launch } from './processes.ts';

export interface PgBouncer {
  port: number;
  pointAt(databasePort: number): void;
  stop(): Promise<void>;
}

export const findPgBouncer = (): string | undefined =>
  [...String(process.env.PATH).split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, 'pgbouncer'))
    .find(existsSync);

export async function startPgBouncer(installation: Installation, path: string, firstPort: number): Promise<PgBouncer> {
  const home = folderFor(installation, path);
  const [config, users, logFile] = [join(home, 'pgbouncer.ini'), join(home, 'users'), `${home}.log`];
  const port = await freePort();
  const configure = (databasePort: number): void =>
    writeFileSync(
      config,
      `[databases]
${DATABASE} = host=127.0.0.1 port=${databasePort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${users}
pool_mode = transaction
default_pool_size = 10
server_round_robin = 1
server_login_retry = 1
`,
    );
  configure(firstPort);
  writeFileSync(users, `"${USER}" "${PASSWORD}"\n`);
  const child = launch(String(findPgBouncer()), [config], logFile, { ...installation.account, cwd: '/' });
  if (!(await comesUp(child, () => sql(urlAt(port), 'SELECT').then(Boolean))))
    throw failedToStart('PgBouncer', logFile);
  return {
    port,
    stop: () => end(child, 'SIGKILL'),
    pointAt(databasePort) {
      configure(databasePort);
      child.kill('SIGHUP');
    },
  };
}
