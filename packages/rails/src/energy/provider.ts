// What the gateway asks of a seller of TRON energy. A method that throws leaves the outcome unknown.

export interface Wanted {
  amount: number;
  durationSeconds: number;
  /** Absent when only the price is wanted. */
  receiver?: string | undefined;
}

export interface Quote {
  /** For all of it. Under 2^53, which is more TRX than an order could cost. */
  costSun: number;
  /** The price in the provider's own terms, for one that can be held to it. */
  limitPrice?: number;
}

export interface Purchase extends Wanted, Quote {
  /** Ours: letters, digits and `_`, at most 64. */
  id: string;
  receiver: string;
}

/** What is known of a purchase that may have been made. */
export interface Trace {
  /** The provider's id for it, unless the reply was lost. */
  reference: string | null;
  sentAt: Date;
  /** Whether one of the provider's orders is known to be another purchase of ours. */
  isTaken(reference: string): Promise<boolean>;
}

export type OrderState =
  /** Nothing was delivered or charged, and nothing will be. */
  | { state: 'refused'; reason: string }
  /** The provider has no such order now. One that is still on its way may yet arrive. */
  | { state: 'absent' }
  | { state: 'placed'; reference: string }
  /** It is over, and some or all of it was delivered. */
  | { state: 'filled'; reference: string; delivered: number; costSun: number; txHash: string | null };

export interface EnergyProvider {
  name: string;
  /** The least energy that it sells. */
  minimum: number;
  /** Without our id it cannot tell equal purchases apart, so only one of them at a time may lack its `reference`. */
  keepsOurId: boolean;
  /** Undefined if it cannot fill all of it. */
  quote(wanted: Wanted, signal: AbortSignal): Promise<Quote | undefined>;
  /** Called at most once for a purchase. */
  buy(purchase: Purchase, signal: AbortSignal): Promise<OrderState>;
  /** Safe to repeat: the purchase is never made twice. */
  lookUp(purchase: Purchase, trace: Trace, signal: AbortSignal): Promise<OrderState>;
}
