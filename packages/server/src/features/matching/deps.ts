import type { SemaphoreInterface } from 'async-mutex';
import type { Platform } from '../../platform/index.ts';
import type { Merchants } from '../operator/index.ts';
import type { OutflowGate } from '../wallet/index.ts';
import type { Webhooks } from '../webhooks/index.ts';
import type { WaitingList } from './waiting.ts';

export interface Deps
  extends Pick<Platform, 'assets' | 'chains' | 'database' | 'log' | 'meters' | 'now' | 'signals' | 'vault' | 'write'> {
  merchants: Merchants;
  gate: OutflowGate;
  webhooks: Webhooks;
  searchLimit: SemaphoreInterface;
  waiting: WaitingList;
}
