// Making, rotating and revoking keys, for merchants and the operator alike.

import type { Schemas } from '@tillgate/contract';
import { type PageOf, type PageQuery, readPage } from '../../platform/db/paging.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import { newId, randomText } from '../../platform/runtime/ids.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import { rotated } from '../../platform/runtime/rotation.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { Deps } from './deps.ts';
import { endOfSecret, type KeyRow, presentKey, type Rights, statusOf } from './rows.ts';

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

const IS_ACTIVE = "merchant_id = $1 AND revoked_at IS NULL AND coalesce(expires_at, 'infinity') > $2";
const COUNT_ACTIVE = `SELECT count(*) FROM api_keys WHERE ${IS_ACTIVE}`;

async function checkKeyLimits(
  deps: Deps,
  tx: Transaction,
  merchant: MerchantRow,
  refuse: Refuse<'LIMIT_REACHED'>,
): Promise<void> {
  const [active] = await tx.query<{ count: number }>(COUNT_ACTIVE, [merchant.id, new Date()]);
  deps.merchants.checkLimit(merchant, 'max_keys', active?.count ?? 0, refuse);
  const limit = merchant.max_keys * KEPT_PER_ACTIVE_KEY;
  if ((await deps.merchants.countRows(tx, merchant.id, 'api_keys')) >= limit)
    throw refuse('LIMIT_REACHED', { setting: 'max_keys', limit });
}

export interface NewKey {
  merchant: MerchantRow;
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

export function pageOfKeys(
  { database }: Deps,
  merchantId: string,
  page: PageQuery,
): Promise<PageOf<Schemas['ApiKey']>> {
  return readPage(database, { from: 'api_keys', where: { merchant_id: merchantId } }, page, presentKey);
}

export async function readKey(
  tx: Transaction,
  merchantId: string,
  id: string,
  refuse: Refuse<'NOT_FOUND'>,
): Promise<KeyRow> {
  const [key] = await tx.query<KeyRow>('SELECT * FROM api_keys WHERE id = $1 AND merchant_id = $2', [id, merchantId]);
  if (!key) throw refuse('NOT_FOUND');
  return key;
}

const READ_DEPENDENTS = `SELECT * FROM api_keys WHERE ${IS_ACTIVE} AND ends_with ? $3`;

/** A change may end a retired secret early, so it also shortens the life of every key that came from one. */
async function change(
  { settings }: Deps,
  tx: Transaction,
  key: KeyRow,
  changes: Partial<KeyRow>,
): Promise<Schemas['ApiKey']> {
  const changed = { ...key, ...changes };
  for (const made of await tx.query<KeyRow>(READ_DEPENDENTS, [key.merchant_id, new Date(), key.id])) {
    const endMs = Math.max(Date.now(), endOfSecret(changed, Number(made.ends_with[key.id])));
    if (endMs < Number(made.expires_at)) tx.update('api_keys', made.id, { expires_at: new Date(endMs) });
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
