export { type Contract, loadContract } from './contract.ts';
export { type Coverage, createCoverage } from './coverage.ts';
export { fuzzScenarios } from './fuzz/index.ts';
export { ALICE, type Controls, createProbe, type Merchant, type Probe, TRON_ALICE, TRX, USDT, until } from './probe.ts';
export { startReceiver } from './receiver.ts';
export { runScenarios, type ScenarioResult, scenariosFor } from './run.ts';
export { prepare, type Scenario, type Suite } from './suite.ts';
export { suites } from './suites/index.ts';
