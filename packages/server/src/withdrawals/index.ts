import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';
import { sender } from './sender.ts';
import { settler } from './settler.ts';

export { booksForSending, holdWithdrawals, type Recipient, readRecipient } from './hold.ts';
export { moveWithdrawals } from './moves.ts';
export { presentWithdrawal, type WithdrawalRow } from './rows.ts';

export const withdrawals: Feature<'withdrawals'> = {
  handlers,
  workers: (gateway) => gateway.chains.rails.flatMap((rail) => [sender(gateway, rail), settler(gateway, rail)]),
  claims: {
    held: "SELECT merchant_id, asset, amount + fee FROM withdrawals WHERE status NOT IN ('confirmed', 'failed')",
  },
};
