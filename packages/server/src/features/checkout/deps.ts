import type { Platform } from '../../platform/index.ts';
import type { Invoices } from '../invoices/index.ts';
import type { Payments } from '../payments/index.ts';

export interface Deps extends Pick<Platform, 'assets' | 'chains' | 'database' | 'now' | 'options' | 'workers'> {
  invoices: Invoices;
  payments: Payments;
}
