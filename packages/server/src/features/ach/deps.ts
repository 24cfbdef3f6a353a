import type { Platform } from '../../platform/index.ts';
import type { Merchants } from '../operator/index.ts';
import type { Payments } from '../payments/index.ts';
import type { OutflowGate } from '../wallet/index.ts';

export interface Deps extends Pick<Platform, 'database' | 'now' | 'settings' | 'vault' | 'write'> {
  merchants: Merchants;
  payments: Payments;
  gate: OutflowGate;
}
