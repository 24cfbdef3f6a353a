import type { Feature } from '../feature.ts';
import { outflowPruner } from './daily-outflow.ts';
import { handlers } from './handlers.ts';

export type { Control } from './controls.ts';
export { countOutflow } from './daily-outflow.ts';
export {
  admit,
  checkFunds,
  checkPauses,
  type Gate,
  type GateError,
  insufficient,
  pauseOf,
  readGate,
  stoppedMerchants,
} from './gate.ts';

export const wallet: Feature<'wallet'> = { handlers, workers: (gateway) => [outflowPruner(gateway)] };
