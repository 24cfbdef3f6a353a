// A processor that keeps its own records, so that a charge whose reply was lost can be looked up as a real one can.
import { z } from 'zod';
import { afterBankingDays, bankClock } from '../nacha/index.ts';
import type { Charge, Processor, Report, Standing } from './processor.ts';
import { isSigned, readJson, signWebhook } from './signature.ts';

interface Kept {
  isDeclined?: boolean;
  lacksFunds?: boolean;
  settlesAtMs?: number;
  disputedAtMs?: number;
}

export interface SandboxProcessorHost {
  now(): Date;
  /** Whether the `processor_down` fault is injected into this request. */
  isDown(): Promise<boolean>;
  webhookSecret: string;
  /** Keeps the record unless the reference has one, and gives whichever stands. */
  keep(reference: string, record: Kept): Promise<Kept>;
  read(reference: string): Promise<Kept | undefined>;
}

export interface SandboxProcessor extends Processor {
  /** The webhook that it would send. */
  announce(event: z.infer<typeof EVENT>): { body: Uint8Array; signature: string };
}

const GOOD_CARDS = ['tok_ok', 'tok_chargeback', 'tok_challenge'];
const EMPTY_ACCOUNT = '999900001';
const CHARGEBACK_AFTER_MS = 5000;

const STANDINGS = new Map<string, Standing>([
  ['blocked@example.com', 'blocked'],
  ['reverify@example.com', 'reverification_required'],
  ['kyc@example.com', 'kyc_required'],
]);

const EVENT = z.object({
  state: z.enum(['returned', 'disputed', 'dispute_won', 'dispute_lost']),
  reference: z.string().regex(/^[\w.]{1,128}$/),
  returnCode: z
    .string()
    .regex(/^R[0-9]{2}$/)
    .optional(),
});

function decide({ method }: Charge, now: Date): Kept {
  if (method.type === 'card') {
    if (!GOOD_CARDS.includes(method.token)) return { isDeclined: true };
    return method.token === 'tok_chargeback' ? { disputedAtMs: now.getTime() + CHARGEBACK_AFTER_MS } : {};
  }
  if (method.account_number === EMPTY_ACCOUNT) return { isDeclined: true, lacksFunds: true };
  const { date } = bankClock(now);
  return { settlesAtMs: now.getTime() + Date.parse(afterBankingDays(date, 2)) - Date.parse(date) };
}

function reportOf(reference: string, kept: Kept, now: Date): Report {
  const { isDeclined, lacksFunds, settlesAtMs, disputedAtMs } = kept;
  const ids = { reference, processorId: reference };
  if (isDeclined) return { ...ids, state: 'declined', lacksFunds };
  if (settlesAtMs) {
    const settlesAt = new Date(settlesAtMs);
    return {
      ...ids,
      settlesAt,
      ...(settlesAt <= now ? { state: 'settled' } : { state: 'accepted', changesAt: settlesAt }),
    };
  }
  if (!disputedAtMs) return { ...ids, state: 'settled' };
  const changesAt = new Date(disputedAtMs);
  return changesAt <= now ? { ...ids, state: 'disputed' } : { ...ids, state: 'settled', changesAt };
}

export function createSandboxProcessor(host: SandboxProcessorHost): SandboxProcessor {
  /** A request that was taken before is answered even while the processor is down, as a look-up would be. */
  const isRefused = async (reference: string): Promise<boolean> =>
    (await host.isDown()) && !(await host.read(reference));

  return {
    isRepeatable: true,
    absentAfterMs: 60_000,
    signatureHeader: 'Sandbox-Signature',
    standingOf: (email) => STANDINGS.get(email),
    missingField: () => undefined,
    hostedPage: async () => undefined,

    async charge(charge) {
      const { reference, method, challengeId } = charge;
      if (await isRefused(reference)) return { state: 'unavailable' };
      if (method.type === 'card' && method.token === 'tok_challenge' && !challengeId)
        return { state: 'challenged', challenge: { id: reference } };
      const now = host.now();
      return reportOf(reference, await host.keep(reference, decide(charge, now)), now);
    },

    async findCharge({ reference }) {
      const kept = await host.read(reference);
      return kept ? reportOf(reference, kept, host.now()) : { state: 'absent' };
    },

    async refund({ reference }) {
      if (await isRefused(reference)) return { state: 'unavailable' };
      await host.keep(reference, {});
      return { state: 'settled', processorId: reference };
    },

    findRefund: async ({ reference }) =>
      (await host.read(reference)) ? { state: 'settled', processorId: reference } : { state: 'absent' },

    announce(event) {
      const body = Buffer.from(JSON.stringify(event));
      return { body, signature: signWebhook(host.webhookSecret, body) };
    },

    async readWebhook(body, signature) {
      if (!isSigned(host.webhookSecret, body, signature)) return 'forged';
      return EVENT.safeParse(readJson(body)).data ?? 'ignored';
    },
  };
}
