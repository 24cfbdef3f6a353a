// What the gateway asks of a card and ACH processor. No method throws for a fault of the network: each says what is known.

export interface BillingAddress {
  line1: string;
  city: string;
  state: string;
  postal_code: string;
  country?: string | undefined;
}

export interface Card {
  type: 'card';
  token: string;
  new_card?: { holder_name: string; exp_month: number; exp_year: number } | undefined;
  billing_address?: BillingAddress | undefined;
  browser?: Record<'color_depth' | 'screen_height' | 'screen_width' | 'utc_offset_minutes', number> | undefined;
}

export interface BankAccount {
  type: 'ach';
  routing_number: string;
  account_number: string;
  account_type: 'checking' | 'savings';
  holder_name: string;
  billing_address?: BillingAddress | undefined;
}

export type Method = Card | BankAccount;

export interface Order {
  /** Our name for this attempt, which the processor repeats in its webhooks. */
  reference: string;
  cents: number;
  customer: { id: string; email: string };
}

export interface Charge extends Order {
  method: Method;
  /** The same for the same card or account, and says nothing of it. */
  fingerprint: string;
  /** The 3-D Secure challenge that the customer has been through. */
  challengeId?: string | undefined;
}

export type Standing = 'blocked' | 'reverification_required' | 'kyc_required';

/** Where a charge stands at the processor. Reports may be repeated, and may come in any order. */
export interface Report {
  state: 'accepted' | 'settled' | 'declined' | 'returned' | 'disputed' | 'dispute_won' | 'dispute_lost';
  processorId?: string | undefined;
  reference?: string | undefined;
  cents?: number | undefined;
  returnCode?: string | undefined;
  lacksFunds?: boolean | undefined;
  settlesAt?: Date | undefined;
  /** When there will be more to learn, if the processor knows. */
  changesAt?: Date | undefined;
}

export interface Challenge {
  id: string;
  /** Absent if the gateway's own checkout page stands in for the issuer's. */
  url?: string | undefined;
  creq?: string | undefined;
}

/** `unavailable` means that the request certainly had no effect. With `unknown`, it may have had. */
export type NoAnswer = { state: 'unavailable' } | { state: 'unknown' };

export type Absent = { state: 'absent' };

export type ChargeResult =
  | Report
  | NoAnswer
  | { state: 'challenged'; challenge: Challenge }
  | { state: 'turned_away'; standing: Standing; url?: string | undefined };

export interface Refund {
  reference: string;
  /** The processor's id for the payment. */
  chargeId: string;
  cents: number;
}

export interface RefundReport {
  state: 'accepted' | 'settled' | 'declined';
  processorId?: string | undefined;
}

export interface Processor {
  /** Whether sending a charge or a refund again, under its reference, is sure to have its effect once. */
  isRepeatable: boolean;
  /** A request that is still absent this long after it was sent never arrived. */
  absentAfterMs: number;
  /** The header that carries its webhooks' signature. */
  signatureHeader: 'Coinflow-Signature' | 'Sandbox-Signature';
  /** What it is known to say of a new customer, before any charge. */
  standingOf(email: string): Standing | undefined;
  /** The field that it needs and this method lacks. */
  missingField(method: Method): string | undefined;
  charge(charge: Charge): Promise<ChargeResult>;
  findCharge(sent: { reference: string; processorId: string | null; at: Date }): Promise<Report | Absent | NoAnswer>;
  refund(refund: Refund): Promise<RefundReport | NoAnswer>;
  /** `taken` are the processor's ids that belong to the payment's other refunds. */
  findRefund(
    sent: Refund & { processorId: string | null; at: Date; taken: string[] },
  ): Promise<RefundReport | Absent | NoAnswer>;
  /** The address of a page on which the customer can pay this order once. Undefined if there is none now. */
  hostedPage(order: Order): Promise<string | undefined>;
  /** `ignored` is a genuine event that says nothing about a charge. */
  readWebhook(body: Uint8Array, signature: string): Promise<Report | 'ignored' | 'forged'>;
}
