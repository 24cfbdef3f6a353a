import type { Platform } from '../../platform/index.ts';
import type { Deposits } from '../deposits/index.ts';
import type { AddressPool } from './address-pool.ts';

export interface Deps
  extends Pick<
    Platform,
    'assets' | 'balanceFunded' | 'chains' | 'database' | 'log' | 'meters' | 'now' | 'publicUrl' | 'signals' | 'write'
  > {
  deposits: Deposits;
  pool: AddressPool;
}
