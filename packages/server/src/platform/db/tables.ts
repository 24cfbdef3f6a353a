// The type of each table's rows: what the schema says, with the detail that it cannot say.
import type { ErrorProfile, EventType, Schemas } from '@tillgate/contract';
import type { StoredHeader } from '@tillgate/rails/chain';
import type { Quote } from '@tillgate/rails/energy';
import type { Challenge } from '@tillgate/rails/processor';
import type { OptionalColumns, Tables } from '../../../generated/tables.ts';
import type { Refusal } from '../runtime/refusal.ts';
import type { StoredSecret } from '../runtime/rotation.ts';

type JsonObject = Record<string, unknown>;
/** Asset id to base units. JSON has no big integers, so these are strings. */
type AssetLimits = Record<string, string>;
/** A bank account is stored encrypted. */
type PayTo = Extract<Schemas['PayTo'], { type: 'promptpay' }> | { type: 'bank'; sealed: string };
type EnergyRoute = Quote & { provider: string; amount: number };

/** The compiler checks that each of these columns exists, and that its type here fits the schema's. */
type Details<
  Given extends {
    [Name in keyof Given]: Name extends Table
      ? { [Column in keyof Given[Name]]: Column extends keyof Tables[Name] ? Tables[Name][Column] : never }
      : never;
  },
> = Given;

/** The shapes of JSON columns, and the values of text columns that have no CHECK. */
type Detailed = Details<{
  api_keys: {
    secrets: StoredSecret[];
    scopes: string[] | null;
    ip_whitelist: string[];
    error_profile: ErrorProfile | null;
    /** The retired secrets that the key came from, as key id to generation. It expires no later than they do. */
    ends_with: Record<string, number>;
  };
  barred_accounts: { ach_return_code: 'R02' | 'R07' | 'R10' | 'R16' };
  energy_orders: { routes: [EnergyRoute, ...EnergyRoute[]]; failure: Schemas['EnergyOrderFailure'] };
  events: { type: EventType };
  idempotency_records: {
    reply: { data: unknown } | { sealed: string; generation?: number } | null;
    refusal: Pick<Refusal, 'cause' | 'details' | 'issues'> | null;
  };
  invoices: { metadata: JsonObject };
  matched_payments: { pay_to: PayTo };
  merchants: { pay_in_assets: string[] | null; daily_caps: AssetLimits; approval_thresholds: AssetLimits };
  offers: { pay_to: PayTo };
  operator_actions: { parameters: JsonObject };
  payment_refunds: { failure: Schemas['PaymentFailure'] };
  payments: {
    metadata: JsonObject;
    method: Schemas['PaymentMethod'];
    challenge: Challenge | null;
    failure: Schemas['PaymentFailure'];
  };
  sandbox_blocks: { kind: StoredHeader['kind'] };
  sandbox_processor: { record: object };
  settings: { mode: 'sandbox' | 'live'; faults: Record<string, number> };
  wallet: { account_keys: Record<string, string> };
  webhook_endpoints: { events: EventType[] | null; secrets: StoredSecret[] };
  withdrawals: { failure: Schemas['WithdrawalFailure'] };
}>;

export type Table = keyof Tables;

/** A matched payment once for each of its two parties, so that one list can page through both roles. */
interface Views {
  matched_payment_sides: Row<'matched_payments'> & {
    role: Schemas['MatchedPaymentRole'];
    viewer_id: string;
    viewer_sequence: number;
    viewer_order_id: string | null;
  };
}

type Rows = {
  [Name in Table]: Name extends keyof Detailed
    ? Omit<Tables[Name], keyof Detailed[Name]> & Detailed[Name]
    : Tables[Name];
};

export type Row<Name extends Table> = Rows[Name];

export type Relation = Table | keyof Views;

export type RowOf<Name extends Relation> = (Rows & Views)[Name];

export type Column<Name extends Relation> = keyof RowOf<Name> & string;

/** A row to insert. */
export type NewRow<Name extends Table> = Omit<Row<Name>, OptionalColumns[Name]> & Partial<Row<Name>>;
