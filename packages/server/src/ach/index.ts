import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';

export const ach: Feature<'ach'> = { handlers };
