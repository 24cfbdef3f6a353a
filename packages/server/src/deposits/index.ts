import type { Feature } from '../feature.ts';
import { startCursor } from './cursor.ts';
import { handlers } from './handlers.ts';
import { scanner } from './scanner.ts';

export { issueAddress } from './addresses.ts';
export { readCursor } from './cursor.ts';
export { type DepositRow, presentDeposit } from './rows.ts';

export const deposits: Feature<'deposits'> = {
  handlers,
  async start({ database, chains }) {
    for (const rail of chains.rails) await startCursor(database.query, rail);
  },
  workers: (gateway) => gateway.chains.rails.map((rail) => scanner(gateway, rail)),
  claims: { pending: "SELECT merchant_id, asset, amount FROM deposits WHERE status = 'confirming'" },
};
