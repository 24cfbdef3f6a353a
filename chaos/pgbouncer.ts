// PgBouncer in transaction mode, with fewer server connections than the instances open, so that they really are shared.
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Installation } from '@tillgate/server';
import { DATABASE, folderFor, PASSWORD, sql, USER } from './postgres.ts';
import { comesUp, end, failedToStart, freePort, launch } from './processes.ts';

export interface PgBouncer {
  port: number;
  url: string;
  pointAt(databasePort: number): void;
  stop(): Promise<void>;
}

export const findPgBouncer = (): string | undefined =>
  [...String(process.env.PATH).split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, 'pgbouncer'))
    .find(existsSync);

export async function startPgBouncer(
  installation: Installation,
  path: string,
  firstPort: number,
  { database, user, password } = { database: DATABASE, user: USER, password: PASSWORD },
): Promise<PgBouncer> {
  const home = folderFor(installation, path);
  const [config, users, logFile] = [join(home, 'pgbouncer.ini'), join(home, 'users'), `${home}.log`];
  const port = await freePort();
  const configure = (databasePort: number): void =>
    writeFileSync(
      config,
      `[databases]
${database} = host=127.0.0.1 port=${databasePort}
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
  writeFileSync(users, `"${user}" "${password}"\n`);
  const child = launch(String(findPgBouncer()), [config], logFile, { ...installation.account, cwd: '/' });
  const url = `postgres://${user}:${password}@127.0.0.1:${port}/${database}`;
  if (!(await comesUp(child, () => sql(url, 'SELECT').then(Boolean)))) throw failedToStart('PgBouncer', logFile);
  return {
    port,
    url,
    stop: () => end(child, 'SIGKILL'),
    pointAt(databasePort) {
      configure(databasePort);
      child.kill('SIGHUP');
    },
  };
}
