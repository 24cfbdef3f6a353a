// Compiled by types.test.ts. Each marked line must fail to compile, and nothing else may.
import {
  type CreateWithdrawalErrorCode,
  createClient,
  type EventType,
  type Invoice,
  type ListBalancesErrorCode,
  TillgateError,
  type Withdrawal,
} from '@tillgate/client';

const client = createClient({ baseUrl: '' });
const traced = createClient({ baseUrl: '', errorProfile: 'traced' });
declare const error: unknown;

// @ts-expect-error an amount is a string
client.withdrawals.create({ currency: 'USDT', network: 'ETH', to_address: '', amount: 5 });

(await client.invoices.get('')) satisfies Invoice;
// @ts-expect-error each resource has its own type
(await client.invoices.get('')) satisfies Withdrawal;
// @ts-expect-error an open reply still has only the fields that are listed
(await client.invoices.get('')).ammount;
'invoice.paid' satisfies EventType;

for await (const row of client.transactions.list({ limit: 5 })) row.sequence satisfies number;

if (error instanceof TillgateError) {
  if (error.code === 'INSUFFICIENT_BALANCE') error.details.available satisfies string;
  // @ts-expect-error another code has other details
  if (error.code === 'RATE_LIMITED') error.details.available;
}

if (traced.isError(error)) {
  if (error.code === 'INVALID_INPUT') error.details satisfies undefined;
  // @ts-expect-error this profile has no such code
  if (error.code === 'VALIDATION_ERROR') error.message;
}

'BELOW_MINIMUM' satisfies CreateWithdrawalErrorCode;
'invalid_amount' satisfies CreateWithdrawalErrorCode<'lowercase'>;
'IDEMPOTENCY_REQUIRED' satisfies CreateWithdrawalErrorCode<'traced'>;
// @ts-expect-error this method cannot raise it
'BELOW_MINIMUM' satisfies ListBalancesErrorCode;
