// Chooses the PostgreSQL programs to run, and an account that can run them. The machine's own come first: its packager
// builds and patches them, while the bundled ones are a third party's build and change only with Tillgate.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { StartupError } from '../../runtime/startup-error.ts';
import { bundledBinFolder } from './bundled.ts';

export interface Installation {
  binFolder: string;
  /** Set when we are root, as which PostgreSQL will not run. */
  account: { uid: number; gid: number } | undefined;
}

export interface Wanted {
  /** A folder, or `bundled`. */
  postgresBin?: string | undefined;
  /** The version that made the data, which no other can open. */
  major?: number | undefined;
}

const OLDEST_MAJOR = 15;
/** Debian and Ubuntu keep each version's server here, off the PATH. */
const DEBIAN_VERSIONS = '/usr/lib/postgresql';

function unprivilegedAccount(): Installation['account'] {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number =>
    Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8', stdio: 'pipe' }));
  try {
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    throw new StartupError(
      'PostgreSQL will not run as root, and there is no user "nobody". Run Tillgate as another user.',
    );
  }
}

function installedFolders(): string[] {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  return [
    ...(process.env.PATH ?? '').split(delimiter).filter(isAbsolute),
    ...versions.sort((a, b) => Number(b) - Number(a)).map((version) => join(DEBIAN_VERSIONS, version, 'bin')),
  ];
}

/** Undefined unless the folder has a server that the account can run. Client packages have `initdb` alone. */
function majorOf({ binFolder, account }: Installation): number | undefined {
  if (!existsSync(join(binFolder, 'initdb'))) return undefined;
  const options = { ...account, cwd: '/', env: {}, encoding: 'utf8' } as const;
  const { stdout } = spawnSync(join(binFolder, 'postgres'), ['--version'], options);
  return Number(/\(PostgreSQL\) (\d+)/.exec(stdout ?? '')?.[1]) || undefined;
}

export function findInstallation({ postgresBin, major }: Wanted = {}): Installation {
  const account = unprivilegedAccount();
  const versionIn = (binFolder: string): number | undefined => majorOf({ binFolder, account });
  const fits = (found: number | undefined = 0): boolean => (major ? found === major : found >= OLDEST_MAJOR);

  const installed = postgresBin ? undefined : installedFolders().find((folder) => fits(versionIn(folder)));
  if (installed) return { binFolder: installed, account };

  const isNamed = postgresBin && postgresBin !== 'bundled';
  const binFolder = isNamed ? resolve(postgresBin) : bundledBinFolder((folder) => Boolean(versionIn(folder)));
  const found = versionIn(binFolder);
  if (fits(found)) return { binFolder, account };
  if (!found)
    throw new StartupError(
      `${binFolder} has no initdb and postgres that ${account ? 'the user "nobody"' : 'this user'} can run. Name another folder with --postgres-bin, or pass --database-url.`,
    );
  const other = `${isNamed ? binFolder : 'the bundled one'} is ${found}`;
  throw new StartupError(
    major
      ? `The data directory was made by PostgreSQL ${major}, and ${other}. Install PostgreSQL ${major}, or name its folder with --postgres-bin.`
      : `Tillgate needs PostgreSQL ${OLDEST_MAJOR} or later, and ${other}.`,
  );
}
