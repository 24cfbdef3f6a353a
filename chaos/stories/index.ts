import type { Story } from '../story.ts';
import { deposit } from './deposits.ts';
import { approval, withdrawal } from './withdrawals.ts';

/** A feature that moves money has a story here. */
export const stories: Record<string, Story> = { deposit, withdrawal, approval };
