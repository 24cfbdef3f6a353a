// Which processor, and which bank, carry this gateway's payments.

import { isRoutingNumber, type Originator } from '@tillgate/rails/nacha';
import {
  createCoinflow,
  createSandboxProcessor,
  type Processor,
  type SandboxProcessor,
  type SandboxProcessorHost,
} from '@tillgate/rails/processor';
import { z } from 'zod';
import { takeFault } from '../../platform/db/sandbox-faults.ts';
import type { Platform } from '../../platform/index.ts';
import type { Config } from '../../platform/runtime/config.ts';
import type { Log } from '../../platform/runtime/log.ts';
import { findSandboxRecord, insertSandboxRecord } from './store.ts';

export type RailsDeps = Pick<
  Platform,
  'config' | 'database' | 'log' | 'now' | 'operatorToken' | 'options' | 'settings'
>;

export interface PaymentRails {
  processor: Processor | undefined;
  /** In a sandbox, the same as `processor`. */
  sandboxProcessor?: SandboxProcessor;
  /** Set if ACH entries go into bank files. */
  originator: Originator | undefined;
  /** A sandbox sends a debit both to the processor and into a file, so that both can be tried. */
  processorTakesAch: boolean;
}

const SANDBOX_ORIGINATOR: Originator = {
  bankRoutingNumber: '123456780',
  bankName: 'Sandbox Bank',
  companyName: 'Tillgate Sandbox',
  companyId: '1123456789',
  immediateOrigin: '1123456789',
};

const quoted = z.string({ error: 'give it as text, in quotes, so that it keeps its leading zeros' });
const bankAssigned = quoted.regex(/^[A-Z0-9]{9,10}$/, 'give the 9 or 10 digits or capitals that the bank assigned');
const ACH_SECTION = z.strictObject({
  bank_routing_number: quoted.refine(isRoutingNumber, 'give nine digits that pass the routing checksum'),
  bank_name: z.string("give the bank's name").min(1),
  company_name: z.string("give your company's name").regex(/[A-Za-z0-9]/, 'give a name in Latin letters'),
  company_id: bankAssigned,
  immediate_origin: bankAssigned.optional(),
});

function readOriginator(config: Config): Originator | undefined {
  const section = config.section('ach', ACH_SECTION.optional());
  return (
    section && {
      bankRoutingNumber: section.bank_routing_number,
      bankName: section.bank_name,
      companyName: section.company_name,
      companyId: section.company_id,
      immediateOrigin: section.immediate_origin ?? section.company_id,
    }
  );
}

function readProcessor(config: Config, log?: Log): Processor | undefined {
  const schema = z.strictObject({
    type: z.literal('coinflow'),
    url: z.url({ protocol: /^https?$/ }).default('https://api.coinflow.cash'),
    merchant_id: z.string().min(1),
    api_key: config.secret,
    webhook_key: config.secret,
    requests_per_min: z.int().min(4).default(100),
    timeout_ms: z.int().min(100).max(60_000).default(30_000),
  });
  const section = config.section('processor', schema.optional());
  return (
    section &&
    createCoinflow({
      url: section.url.replace(/(\/api)?\/*$/, ''),
      merchantId: section.merchant_id,
      apiKey: section.api_key,
      webhookKey: section.webhook_key,
      requestsPerMin: section.requests_per_min,
      timeoutMs: section.timeout_ms,
      warn: (reason) => log?.warn({ reason }, 'a request to the processor came to nothing'),
    })
  );
}

export function readLiveRails(config: Config, log?: Log): PaymentRails {
  const originator = readOriginator(config);
  return { processor: readProcessor(config, log), originator, processorTakesAch: !originator };
}

function sandboxHost(deps: RailsDeps): SandboxProcessorHost {
  const { query } = deps.database;
  return {
    now: deps.now,
    webhookSecret: deps.operatorToken,
    isDown: () => takeFault(deps, 'processor_down'),
    read: async (reference) => (await findSandboxRecord(query, { reference }))?.record,
    keep: async (reference, record) =>
      (await insertSandboxRecord(query, { reference, record: JSON.stringify(record) })).record,
  };
}

export function openRails(deps: RailsDeps): PaymentRails {
  if (deps.options.mode === 'live') return readLiveRails(deps.config, deps.log);
  const processor = createSandboxProcessor(sandboxHost(deps));
  const originator = readOriginator(deps.config) ?? SANDBOX_ORIGINATOR;
  return { processor, sandboxProcessor: processor, originator, processorTakesAch: true };
}
