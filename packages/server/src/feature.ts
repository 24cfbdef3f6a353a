import type { OperationId, Operations, RawReply, Schemas } from '@tillgate/contract';
import type { Query } from './db/database.ts';
import type { DepositRow } from './deposits/index.ts';
import type { Gateway } from './gateway.ts';
import type { Handler } from './http/call.ts';
import type { Claims, Problem, Transaction } from './ledger/index.ts';
import type { Gauge } from './runtime/meters.ts';
import type { Worker } from './runtime/workers.ts';
import type { WithdrawalRow } from './withdrawals/index.ts';

/** A handler for each operation in `openapi/<Name>/`, and for no other. */
export type Handlers<Name extends string> = {
  [Id in OperationId as Operations[Id]['feature'] extends Name ? Id : never]: Handler<Id>;
};

export interface EnergyNeed {
  /** The transfer that needs it. A repeat with this id rents nothing more. */
  id: string;
  address: string;
  energy: number;
  /** What burning TRX for this energy would cost. */
  maxCostSun: bigint;
}

export interface Findings {
  problems: Problem[];
  assets?: Schemas['AssetSolvency'][];
}

export interface Hooks {
  /** Runs once at start, before any request. It may throw a `StartupError`. */
  start?(gateway: Gateway): Promise<void> | void;
  /** Runs after the requests and the workers have ended, while the database is still open. */
  stop?(gateway: Gateway): Promise<void>;
  workers?(gateway: Gateway): Worker[];
  /** Tells the audit which of the feature's rows own held and pending money. */
  claims?: Claims;
  /** Further checks for the audit. `snapshot` reads the moment that the rest of the audit reads. */
  audit?(gateway: Gateway, snapshot: Query): Promise<Findings>;
  gauges?(gateway: Gateway): Promise<Gauge[]>;
  /** Rents TRON energy if that is cheaper than burning, and books its cost. True once it is delegated. Never throws. */
  rentEnergy?(gateway: Gateway, need: EnergyNeed): Promise<boolean>;
  /** The page for `/checkout/{token}`, if the token is this feature's. */
  checkoutPage?(gateway: Gateway, token: string): Promise<RawReply | undefined>;
  /** These deposits changed in this transaction, whose ledger transfers are already made. */
  onDeposits?(gateway: Gateway, tx: Transaction, deposits: DepositRow[]): Promise<void> | void;
  /** These withdrawals, each with a `source_id`, changed status in this transaction. */
  onWithdrawals?(gateway: Gateway, tx: Transaction, withdrawals: WithdrawalRow[]): Promise<void> | void;
}

export interface Feature<Name extends string> extends Hooks {
  handlers: Handlers<Name>;
}
