// Keys, their merchants and their lockouts, cached until the settings' version changes.

import { createSecretKey, type KeyObject } from 'node:crypto';
import { batcher } from '../../platform/db/batcher.ts';
import { AUTH_QUERY_TIMEOUT_MS } from '../../platform/db/settings.ts';
import type { Row } from '../../platform/db/tables.ts';
import type { IpRange } from '../../platform/runtime/ip.ts';
import { sha256 } from '../../platform/runtime/vault.ts';
import type { Deps } from './deps.ts';
import { rangesOf } from './rights.ts';
import type { KeyRow } from './store.ts';
import * as store from './store.ts';

export interface OpenSecret {
  digest: Buffer;
  hmacKey: KeyObject;
  generation: number;
}

export interface KeyEntry {
  key: KeyRow;
  merchant: Row<'merchants'>;
  secrets: OpenSecret[];
  whitelist: IpRange[];
  /** Source address to the end of its lockout. */
  lockedUntilMs: Record<string, number>;
}

export interface Keyring {
  find(keyId: string): Promise<KeyEntry | undefined>;
  /** Counts a wrong secret or signature. The tenth in five minutes locks this key for this address. */
  countFailure(keyId: string, sourceIp: string): Promise<void>;
}

const MAX_ENTRIES = 20_000;

export function createKeyring({ database, settings, vault }: Deps): Keyring {
  let cache = { version: 0, entries: new Map<string, KeyEntry>() };

  const read = batcher(async (ids: string[]) => {
    const rows = await store.readKeysWithMerchants(database.query, { ids }, AUTH_QUERY_TIMEOUT_MS);
    const entries = rows.map(({ merchant: merchantJson, lockouts, ...key }): [string, KeyEntry] => {
      const secrets = key.secrets.map(({ sealed }, age) => {
        const secret = vault.open(sealed, key.id);
        return {
          digest: sha256(secret),
          hmacKey: createSecretKey(Buffer.from(secret)),
          generation: key.generation - age,
        };
      });
      // PostgreSQL cannot describe the JSON that a statement builds.
      const [owner, lockedUntilMs] = [merchantJson, lockouts ?? {}] as [
        KeyEntry['merchant'],
        KeyEntry['lockedUntilMs'],
      ];
      const merchant = { ...owner, created_at: new Date(owner.created_at) };
      return [key.id, { key, merchant, secrets, whitelist: rangesOf(key), lockedUntilMs }];
    });
    const byId = new Map(entries);
    return ids.map((id) => byId.get(id));
  });

  return {
    async find(keyId) {
      const { version } = settings.last();
      if (version !== cache.version || cache.entries.size > MAX_ENTRIES) cache = { version, entries: new Map() };
      // A row that is read now is at least as new as this version, so it belongs in this map even if another replaces it.
      const { entries } = cache;
      const entry = entries.get(keyId) ?? (await read(keyId));
      if (entry) entries.set(keyId, entry);
      return entry;
    },
    async countFailure(keyId, sourceIp) {
      const { is_locked } = await store.countFailure(database.query, { keyId, sourceIp }, AUTH_QUERY_TIMEOUT_MS);
      if (is_locked) settings.invalidate();
    },
  };
}
