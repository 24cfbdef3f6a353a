export { createCoinflow } from './coinflow/index.ts';
export type * from './processor.ts';
export { createSandboxProcessor, type SandboxProcessor, type SandboxProcessorHost } from './sandbox.ts';
