import type { Platform } from '../../platform/index.ts';
import type { Merchants } from '../operator/index.ts';
import type { OutflowGate } from '../wallet/index.ts';
import type { PaymentRails } from './rails.ts';

export interface Deps
  extends Pick<
    Platform,
    'database' | 'log' | 'meters' | 'now' | 'options' | 'publicUrl' | 'settings' | 'vault' | 'write'
  > {
  merchants: Merchants;
  gate: OutflowGate;
  rails: PaymentRails;
}
