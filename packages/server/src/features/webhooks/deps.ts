import type { Platform } from '../../platform/index.ts';
import type { Deps } from './deps.ts';

export interface Deps
  extends Pick<Platform, 'database' | 'log' | 'meters' | 'now' | 'options' | 'signals' | 'vault' | 'workers' | 'write'> {
  access: Access;
}
