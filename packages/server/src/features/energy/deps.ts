import type { EnergyProvider } from '@tillgate/rails/energy';
import type { Platform } from '../../platform/index.ts';
import type { Merchants } from '../operator/index.ts';
import type { OutflowGate } from '../wallet/index.ts';

export interface Deps
  extends Pick<
    Platform,
    'config' | 'database' | 'log' | 'meters' | 'now' | 'options' | 'settings' | 'signals' | 'write'
  > {
  merchants: Merchants;
  gate: OutflowGate;
  providers: EnergyProvider[];
  /** Those whose last quote came too late. A request does not wait for them if another has answered. */
  slowProviders: Set<EnergyProvider>;
}
