import type { Schemas } from '@tillgate/contract';
import { findAsset } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Handlers } from '../../platform/feature.ts';
import { assetId, lookupBy } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import { issueAddress } from './addresses.ts';
import type { Deps } from './deps.ts';
import { type DepositAddressRow, type DepositRow, presentDeposit } from './rows.ts';

const RECENT_DEPOSITS = 20;
const byIdempotencyKey = lookupBy('deposit_addresses', ['key_id', 'idempotency_key']);

async function present({ assets }: Deps, query: Query, row: DepositAddressRow): Promise<Schemas['DepositAddress']> {
  const recent = await query<DepositRow>('SELECT * FROM deposits WHERE address = $1 ORDER BY sequence DESC LIMIT $2', [
    row.address,
    RECENT_DEPOSITS,
  ]);
  const { currency, network } = assets.get(row.asset);
  return {
    id: row.id,
    address: row.address,
    currency,
    network: String(network),
    user_identifier: row.user_identifier,
    recent_deposits: recent.map((deposit) => presentDeposit(assets, deposit)),
    created_at: row.created_at.toISOString(),
  };
}

export const handlers: Handlers<'deposits', Deps> = {
  createDepositAddress(deps, { commit, refuse, merchant, key, body }) {
    const { user_identifier = null, idempotency_key = null } = body;
    const earlier = idempotency_key === null ? undefined : byIdempotencyKey(key.id, idempotency_key);
    return commit(
      {
        lookups: earlier && [earlier],
        original(tx) {
          if (!earlier?.row) return undefined;
          const isSame =
            earlier.row.asset === assetId(body.currency, body.network).toUpperCase() &&
            earlier.row.user_identifier === user_identifier;
          if (!isSame) throw refuse('IDEMPOTENCY_MISMATCH');
          return present(deps, tx.query, earlier.row);
        },
      },
      async (tx) => {
        const asset = findAsset(deps, body, refuse);
        const { family } = asset.rail;
        const [known] = await tx.query<DepositAddressRow>(
          'SELECT * FROM deposit_addresses WHERE merchant_id = $1 AND user_identifier = $2 AND family = $3 ORDER BY asset <> $4, id LIMIT 1',
          [merchant.id, user_identifier, family, asset.id],
        );
        if (known?.asset === asset.id && !earlier) return present(deps, tx.query, known);
        deps.merchants.checkLimit(
          merchant,
          'max_deposit_addresses',
          await deps.merchants.countRows(tx, merchant.id, 'deposit_addresses'),
          refuse,
        );
        const row: DepositAddressRow = {
          id: newId('addr'),
          merchant_id: merchant.id,
          address: known?.address ?? (await issueAddress(deps, tx, merchant.id, family)),
          family,
          asset: asset.id,
          user_identifier,
          key_id: key.id,
          idempotency_key,
          created_at: tx.now,
        };
        tx.insert('deposit_addresses', row);
        return present(deps, tx.query, row);
      },
    );
  },

  async getDepositAddress(deps, { merchant, params, refuse }) {
    const { query } = deps.database;
    const [row] = await query<DepositAddressRow>('SELECT * FROM deposit_addresses WHERE id = $1 AND merchant_id = $2', [
      params.id,
      merchant.id,
    ]);
    if (!row) throw refuse('NOT_FOUND');
    return present(deps, query, row);
  },
};
