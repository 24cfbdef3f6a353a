import type { Platform } from '../../platform/index.ts';
import type { Access } from '../access/index.ts';

export interface Deps
  extends Pick<
    Platform,
    'database' | 'log' | 'meters' | 'now' | 'options' | 'signals' | 'vault' | 'workers' | 'write'
  > {
  access: Access;
}
