// Making, rotating and revoking keys, for merchants and the operator alike.

import type { Schemas } from '@tillgate/contract';
import type { Row } from '../../platform/db/tables.ts';
import type { Rights } from '../../platform/http/caller.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import { newId, randomText } from '../../platform/runtime/ids.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import { rotated } from '../../platform/runtime/rotation.ts';
import type { Deps } from './deps.ts';
import { presentKey } from './present.ts';
import { endOfSecret, statusOf } from './states.ts';
import type { KeyRow } from './store.ts';
import * as store from './store.ts';

/** Old secrets are kept so that their users are told of the rotation, and not counted as guessing. */
const KEPT_SECRETS = 10;

/** The id of the key that a secret claims to belong to. */
export function keyIdOf(secret: string): string | undefined {
  const id = /^tg_(?:sandbox|live)_([0-9a-z]{24})_/.exec(secret)?.[1];
  return id && `key_${id}`;
}

function newSecret({ options, vault }: Deps, keyId: string): { secret: string; sealed: string } {
  const secret = `tg_${options.mode}_${keyId.slice('key_'.length)}_${randomText(40)}`;
  return { secret, sealed: vault.seal(secret, keyId) };
}

/** Revoked and expired keys stay on record, so a merchant may have this many keys for each that may be active. */
const KEPT_PER_ACTIVE_KEY = 100;

async function checkKeyLimits(
  deps: Deps,
  tx: Transaction,
  merchant: Row<'merchants'>,
  refuse: Refuse<'LIMIT_REACHED'>,
): Promise<void> {
  const active = await store.countActiveKeys(tx.query, { merchantId: merchant.id, now: new Date() });
  deps.merchants.checkLimit(merchant, 'max_keys', active.count, refuse);
  const limit = merchant.max_keys * KEPT_PER_ACTIVE_KEY;
  if ((await deps.merchants.countRows(tx, merchant.id, 'api_keys')) >= limit)
    throw refuse('LIMIT_REACHED', { setting: 'max_keys', limit });
}

export interface NewKey {
  merchant: Row<'merchants'>;
  settings: Schemas['KeySettings'];
  rights: Rights;
  createdBy: string | null;
}

export async function insertKey(
  deps: Deps,
  tx: Transaction,
  { merchant, settings, rights, createdBy }: NewKey,
  refuse: Refuse<'LIMIT_REACHED'>,
): Promise<Schemas['ApiKeyWithSecret']> {
  await checkKeyLimits(deps, tx, merchant, refuse);
  const id = newId('key');
  const { secret, sealed } = newSecret(deps, id);
  const key: KeyRow = {
    id,
    merchant_id: merchant.id,
    sequence: tx.nextSequence(merchant.id),
    name: settings.name ?? null,
    secrets: rotated(sealed),
    generation: 1,
    ...rights,
    error_profile: settings.error_profile ?? null,
    revoked_at: null,
    created_by: createdBy,
    created_at: tx.now,
  };
  tx.insert('api_keys', key);
  return { ...presentKey(key), secret };
}

/** A change may end a retired secret early, so it also shortens the life of every key that came from one. */
async function change(
  { settings }: Deps,
  tx: Transaction,
  key: KeyRow,
  changes: Partial<KeyRow>,
): Promise<Schemas['ApiKey']> {
  const changed = { ...key, ...changes };
  for (const dependent of await store.readDependentKeys(tx.query, {
    merchantId: key.merchant_id,
    now: new Date(),
    keyId: key.id,
  })) {
    const endMs = Math.max(Date.now(), endOfSecret(changed, Number(dependent.ends_with[key.id])));
    if (endMs < Number(dependent.expires_at)) tx.update('api_keys', dependent.id, { expires_at: new Date(endMs) });
  }
  tx.update('api_keys', key.id, changes);
  tx.afterCommit(settings.invalidate);
  return presentKey(changed);
}

export async function rotate(
  deps: Deps,
  tx: Transaction,
  key: KeyRow,
  graceSeconds: number,
  refuse: Refuse<'CONFLICT'>,
): Promise<Schemas['ApiKeyWithSecret']> {
  if (statusOf(key) !== 'active') throw refuse('CONFLICT', { current_status: statusOf(key) });
  const { secret, sealed } = newSecret(deps, key.id);
  const secrets = rotated(sealed, key.secrets, graceSeconds).slice(0, KEPT_SECRETS);
  return { ...(await change(deps, tx, key, { secrets, generation: key.generation + 1 })), secret };
}

export function revoke(
  deps: Deps,
  tx: Transaction,
  key: KeyRow,
  refuse: Refuse<'CONFLICT'>,
): Promise<Schemas['ApiKey']> {
  if (key.revoked_at) throw refuse('CONFLICT', { current_status: 'revoked' });
  return change(deps, tx, key, { revoked_at: tx.now });
}
