// Keys, their merchants and their lockouts, cached for as long as the settings' version stands.

import { createSecretKey, type KeyObject } from 'node:crypto';
import { batcher } from '../../platform/db/batcher.ts';
import { AUTH_QUERY_TIMEOUT_MS } from '../../platform/db/settings.ts';
import type { IpRange } from '../../platform/runtime/ip.ts';
import { sha256 } from '../../platform/runtime/vault.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { Deps } from './deps.ts';
import { rangesOf } from './rights.ts';
import type { KeyRow } from './rows.ts';

export interface OpenSecret {
  digest: Buffer;
  hmacKey: KeyObject;
  generation: number;
}

export interface KeyEntry {
  key: KeyRow;
  merchant: MerchantRow;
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

const READ = `
  SELECT k.*, to_json(m) AS merchant,
    (SELECT json_object_agg(source_ip, extract(epoch FROM locked_until) * 1000) FROM lockouts WHERE key_id = k.id AND locked_until > now()) AS locks
  FROM api_keys k JOIN merchants m ON m.id = k.merchant_id WHERE k.id = ANY($1)`;

const COUNT_FAILURE = `
  INSERT INTO lockouts AS l VALUES ($1, $2, ARRAY[now()])
  ON CONFLICT (key_id, source_ip) DO UPDATE SET
    failures = (now() || l.failures)[1:10],
    locked_until = CASE WHEN l.failures[9] > now() - interval '5 minutes' THEN now() + interval '15 minutes' ELSE l.locked_until END
  RETURNING locked_until > now() AS is_locked`;

export function createKeyring({ database, settings, vault }: Deps): Keyring {
  let cache = { version: 0, entries: new Map<string, KeyEntry>() };

  const read = batcher(async (ids: string[]) => {
    const rows = await database.query<KeyRow & { merchant: MerchantRow; locks: KeyEntry['lockedUntilMs'] | null }>(
      READ,
      [ids],
      AUTH_QUERY_TIMEOUT_MS,
    );
    const entries = rows.map(({ merchant, locks, ...key }): [string, KeyEntry] => {
      const secrets = key.secrets.map(({ sealed }, age) => {
        const secret = vault.open(sealed, key.id);
        return {
          digest: sha256(secret),
          hmacKey: createSecretKey(Buffer.from(secret)),
          generation: key.generation - age,
        };
      });
      const owner = { ...merchant, created_at: new Date(merchant.created_at) };
      return [key.id, { key, merchant: owner, secrets, whitelist: rangesOf(key), lockedUntilMs: locks ?? {} }];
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
      const [row] = await database.query<{ is_locked: boolean | null }>(
        COUNT_FAILURE,
        [keyId, sourceIp],
        AUTH_QUERY_TIMEOUT_MS,
      );
      if (row?.is_locked) settings.invalidate();
    },
  };
}
