// What every feature gives back when it is built.
import type { FeatureName, OperationId, Operations } from '@tillgate/contract';
import type { AnyHandler, Handler } from './http/call.ts';
import type { Auditor } from './ledger/index.ts';
import type { Gauge } from './runtime/meters.ts';
import type { Worker } from './runtime/workers.ts';

/** A handler for each operation in `openapi/<Name>/`, and for no other. */
export type Handlers<Name extends FeatureName, Deps = unknown> = {
  [Id in OperationId as Operations[Id]['feature'] extends Name ? Id : never]: Handler<Id, Deps>;
};

export interface Feature extends Auditor {
  /** By operation id. */
  handlers: Record<string, AnyHandler>;
  workers?: Worker[];
  gauges?(): Promise<Gauge[]>;
  /** Runs once, before any request or worker. It may throw a `StartupError`. */
  start?(): Promise<void>;
  /** Runs after the requests and the workers have ended, while the database is still open. */
  stop?(): Promise<void>;
}

/** A feature that others can be built from. They are given its `service`, and import only its types. */
export interface Offering<Service> extends Feature {
  service: Service;
}

/** Fills in a function's first argument. */
export const bind =
  <Deps, Rest extends unknown[], Result>(deps: NoInfer<Deps>, work: (deps: Deps, ...rest: Rest) => Result) =>
  (...rest: Rest): Result =>
    work(deps, ...rest);

export const bindHandlers = <Deps>(
  deps: Deps,
  handlers: Record<string, (deps: Deps, call: never) => unknown>,
): Feature['handlers'] =>
  Object.fromEntries(Object.entries(handlers).map(([id, handler]) => [id, bind(deps, handler)]));
