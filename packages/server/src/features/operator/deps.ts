import type { Platform } from '../../platform/index.ts';
import type { Auditor } from '../../platform/ledger/index.ts';

export interface Deps extends Pick<Platform, 'assets' | 'chains' | 'database' | 'settings'> {
  /** Every feature. It is a function, because they are built after this one. */
  auditors(): Auditor[];
}
