import type { Platform } from '../../platform/index.ts';
import type { Invoices } from '../invoices/index.ts';
import type { OutflowGate } from '../wallet/index.ts';
import type { Withdrawals } from '../withdrawals/index.ts';

export interface Deps extends Pick<Platform, 'assets' | 'chains' | 'database'> {
  invoices: Invoices;
  gate: OutflowGate;
  withdrawals: Withdrawals;
}
