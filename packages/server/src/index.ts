export { findInstallation, type Installation } from './db/embedded/binaries.ts';
export { type EmbeddedPostgres, startEmbeddedPostgres } from './db/embedded/index.ts';
export { defaultOptions, type GatewayOptions } from './options.ts';
export { StartupError } from './runtime/startup-error.ts';
export { sectionMistakes } from './sections.ts';
export { type RunningGateway, startGateway } from './start.ts';
