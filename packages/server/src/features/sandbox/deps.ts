import type { Platform } from '../../platform/index.ts';
import type { Deposits } from '../deposits/index.ts';

export interface Deps extends Pick<Platform, 'chains' | 'database' | 'now' | 'settings' | 'workers'> {
  deposits: Deposits;
}
