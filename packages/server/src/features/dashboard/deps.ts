import type { Platform } from '../../platform/index.ts';

export type Deps = Pick<Platform, 'options'>;
