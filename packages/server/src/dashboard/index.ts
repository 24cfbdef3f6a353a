import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';

export const dashboard: Feature<'dashboard'> = { handlers };
