import type { Platform } from '../../platform/index.ts';
import type { Deposits } from '../deposits/index.ts';
import type { Energy } from '../energy/index.ts';
import type { Withdrawals } from '../withdrawals/index.ts';

export interface Deps
  extends Pick<Platform, 'assets' | 'chains' | 'database' | 'log' | 'meters' | 'options' | 'signals' | 'write'> {
  deposits: Deposits;
  energy: Energy;
  withdrawals: Withdrawals;
}
