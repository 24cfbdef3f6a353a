import { NodeUnavailable } from '@tillgate/rails/chain';
import type { Feature } from '../feature.ts';
import { StartupError } from '../runtime/startup-error.ts';
import { balanceChecker } from './balance-checker.ts';
import { startCursor } from './cursor.ts';
import { handlers } from './handlers.ts';
import { scanner } from './scanner.ts';

export { issueAddress } from './addresses.ts';
export { type Cursor, readCursor } from './cursor.ts';
export { type DepositRow, presentDeposit } from './rows.ts';
export { surplusAt } from './surplus.ts';

export const deposits: Feature<'deposits'> = {
  handlers,
  async start(gateway) {
    await Promise.all(gateway.chains.rails.map((rail) => startCursor(gateway, rail))).catch((error) => {
      throw error instanceof NodeUnavailable ? new StartupError(`Cannot begin to read ${error.message}.`) : error;
    });
  },
  workers: (gateway) =>
    gateway.chains.rails.flatMap((rail) => [
      scanner(gateway, rail),
      ...(rail.hasUnreportedTransfers ? [balanceChecker(gateway, rail)] : []),
    ]),
  claims: { pending: "SELECT merchant_id, asset, amount FROM deposits WHERE status = 'confirming'" },
};
