// Reads the merchant's events and posts them to a local URL, so the gateway needs no way to reach this machine.
import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Schemas, TillgateError } from '@tillgate/client';
import { fetchFailure } from '@tillgate/rails/fetch-failure';
import { splitBasicAuth } from '@tillgate/server/basic-auth';
import { signedHeaders } from '@tillgate/server/webhook-signing';
import type { Command } from 'commander';
import { commaList, httpUrl, type MerchantFlags, merchantClient, merchantCommand } from '../options.ts';
import { printable, UsageError } from '../output.ts';

interface Flags extends MerchantFlags {
  forwardTo?: string;
  events?: string[];
  printSecret?: boolean;
}

const POLL_MS = 1000;
const TIMEOUT_MS = 15_000;

/** Says what became of the request. */
async function forward(target: string, key: Buffer, event: Schemas['Event']): Promise<string> {
  const { url, authorization } = splitBasicAuth(target);
  const body = JSON.stringify(event);
  const headers = {
    'Content-Type': 'application/json',
    'User-Agent': 'Tillgate',
    ...signedHeaders([key], event.id, body),
    ...(authorization && { Authorization: authorization }),
  };
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal });
    await response.body?.cancel();
    return String(response.status);
  } catch (error) {
    return `no reply (${fetchFailure(error).code})`;
  }
}

async function run(flags: Flags): Promise<void> {
  const client = merchantClient(flags);
  // The secret is derived from the API key, so that it stays the same from one run to the next.
  const key = createHmac('sha256', String(flags.apiKey).trim()).update('tillgate listen').digest();
  const secret = `whsec_${key.toString('base64')}`;
  if (flags.printSecret) return console.log(secret);
  // The gateway knows its own event types, and refuses any other as a filter.
  for (const type of flags.events ?? []) {
    const { status } = await client.fetch(`/v1/events?${new URLSearchParams({ type, limit: '1' })}`);
    if (status === 400 || status === 422) throw new UsageError(`--events: "${type}" is not a type of event.`);
  }
  let cursor = (await client.events.list({ limit: 1 })).data[0]?.sequence;
  console.log(`Ready. The signing secret is ${secret}. Press Ctrl-C to stop.`);
  for (;;) {
    try {
      for await (const event of client.events.list({ order: 'asc', cursor, limit: 200 })) {
        cursor = event.sequence;
        if (flags.events && !flags.events.includes(event.type)) continue;
        const outcome = flags.forwardTo ? `  -> ${await forward(flags.forwardTo, key, event)}` : '';
        console.log(printable(`${event.created_at}  ${event.type}  ${event.id}${outcome}`));
      }
    } catch (error) {
      // A gateway that restarts loses no events, so only a refusal ends the command.
      if (!(error instanceof TillgateError) || (error.status >= 400 && error.status < 500 && error.status !== 429))
        throw error;
      console.error(printable(`${error.code}: ${error.message} Trying again.`));
    }
    await sleep(POLL_MS);
  }
}

export function listen(program: Command): void {
  merchantCommand(program, 'listen', 'Print new events, and forward them as signed webhooks to a URL on this machine')
    .option('--forward-to <url>', 'such as localhost:3000/webhooks', (text) =>
      httpUrl(text.includes('://') ? text : `http://${text}`),
    )
    .option('--events <list>', 'such as invoice.paid,invoice.expired; all by default', commaList)
    .option('--print-secret', 'print the signing secret, and exit')
    .action(run);
}
