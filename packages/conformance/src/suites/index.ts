import type { Suite } from '../suite.ts';
import { access } from './access.ts';
import { credentials } from './credentials.ts';
import { deposits } from './deposits.ts';
import { idempotency } from './idempotency.ts';
import { input } from './input.ts';
import { operator } from './operator.ts';
import { system } from './system.ts';
import { wallet } from './wallet.ts';
import { withdrawals } from './withdrawals.ts';

export const suites: Suite[] = [
  system,
  input,
  credentials,
  access,
  idempotency,
  operator,
  wallet,
  deposits,
  withdrawals,
];
