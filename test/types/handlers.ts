// Compiled by types.test.ts. Each marked line must fail to compile, and nothing else may.
import type { Handlers } from '../../packages/server/src/platform/feature.ts';
import type { Handler } from '../../packages/server/src/platform/http/call.ts';
import type { Refuse } from '../../packages/server/src/platform/runtime/refusal.ts';

declare const wallet: Handlers<'wallet'>;
declare function rule(refuse: Refuse<'NOT_FOUND' | 'CONFLICT'>): never;
const { listBalances: _, ...others } = wallet;

// @ts-expect-error a handler is missing
export const missing: Handlers<'wallet'> = others;

export const right: Handler<'listBalances'> = () => [
  { currency: 'USDT', network: 'ETH', available: '1', held: '0', pending: '0' },
];

export const wrongType: Handler<'listBalances'> = () => [
  // @ts-expect-error an amount is a string
  { currency: 'USDT', network: 'ETH', available: 1, held: '0', pending: '0' },
];

// @ts-expect-error a field is absent
export const partial: Handler<'listBalances'> = () => [{ currency: 'USDT', network: 'ETH' }];

// @ts-expect-error a paged operation returns a page
export const unpaged: Handler<'listTransactions'> = () => [];

export const refusals: Handler<'getWithdrawal'> = (_, { refuse }) => {
  refuse('NOT_FOUND');
  // @ts-expect-error the operation does not declare this error
  refuse('INSUFFICIENT_BALANCE');
  // @ts-expect-error nor can it hand its `refuse` to a rule that raises more than it declares
  return rule(refuse);
};

export const details: Handler<'approveWithdrawal'> = (_, call) => {
  // @ts-expect-error this error has details
  call.refuse('CONFLICT');
  // @ts-expect-error an operator's request has no merchant
  call.merchant;
  return rule(call.refuse);
};
