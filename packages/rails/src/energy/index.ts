export { catFee } from './catfee.ts';
export type * from './provider.ts';
export { sandboxEnergyProviders } from './sandbox.ts';
export { tronSave } from './tronsave.ts';
