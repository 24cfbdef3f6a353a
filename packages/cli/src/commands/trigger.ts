import { setTimeout as sleep } from 'node:timers/promises';
import type { EventType } from '@tillgate/client';
import { Argument, type Command } from 'commander';
import { TRIGGERS } from '../event-triggers.ts';
import { type MerchantFlags, merchantClient, merchantCommand } from '../options.ts';
import { printJson, printRecord, UsageError } from '../output.ts';

const WAIT_SECONDS = 60;

async function run(type: EventType, flags: MerchantFlags & { json?: boolean }): Promise<void> {
  const client = merchantClient(flags);
  const cursor = (await client.events.list({ limit: 1 })).data[0]?.sequence;
  const health = await (await client.fetch('/healthz')).json();
  if (health.data?.mode !== 'sandbox')
    throw new UsageError('This command makes payments and withdrawals, so it runs only against a sandbox.');
  const subject = await TRIGGERS[type]?.(client);
  for (let waited = 0; waited < WAIT_SECONDS; waited++) {
    for await (const event of client.events.list({ type, order: 'asc', cursor })) {
      if (event.data.id !== subject?.id) continue;
      return flags.json ? printJson(event) : printRecord(flags, { event: event.id, type, object: event.data.id });
    }
    await sleep(1000);
  }
  throw new Error(`${subject?.id} was made, but had no ${type} in ${WAIT_SECONDS} s. It may be waiting for approval.`);
}

export function trigger(program: Command): void {
  merchantCommand(program, 'trigger', 'Cause an event in a sandbox, by making the objects that lead to it')
    .addArgument(new Argument('<event>', 'the type of event').choices(Object.keys(TRIGGERS)))
    .option('--json', 'print the event as JSON')
    .action(run);
}
