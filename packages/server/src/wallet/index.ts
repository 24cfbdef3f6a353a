import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';

export { checkFunds, checkSpending, countOutflow, insufficient, type SpendingError } from './spending.ts';

export const wallet: Feature<'wallet'> = { handlers };
