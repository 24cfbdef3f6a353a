import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';

export { checkLimit, countRows } from './limits.ts';
export { type MerchantRow, readMerchant } from './rows.ts';

export const operator: Feature<'operator'> = { handlers };
