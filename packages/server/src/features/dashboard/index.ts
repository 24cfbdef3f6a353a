import { bindHandlers, type Feature } from '../../platform/feature.ts';
import { handlers } from './handlers.ts';

export const createDashboard = (): Feature => ({ handlers: bindHandlers({}, handlers) });
