export { sectionMistakes } from './config-check.ts';
export { findInstallation, type Installation } from './platform/db/embedded/binaries.ts';
export { type EmbeddedPostgres, startEmbeddedPostgres } from './platform/db/embedded/index.ts';
export { defaultOptions, type GatewayOptions } from './platform/runtime/options.ts';
export { StartupError } from './platform/runtime/startup-error.ts';
export { type RunningGateway, startGateway } from './start.ts';
