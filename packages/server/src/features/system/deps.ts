import type { Feature } from '../../platform/feature.ts';
import type { Platform } from '../../platform/index.ts';

export interface Deps extends Pick<Platform, 'chains' | 'database' | 'log' | 'meters' | 'options' | 'publicUrl'> {
  features(): Feature[];
}
