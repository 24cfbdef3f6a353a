// Plays the stories while something goes wrong, lets the gateway come to rest, and judges it.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@tillgate/client';
import { TRX, USDT } from '@tillgate/conformance';
import { createDice, type Dice } from './dice.ts';
import { type Fleet, fleetProblems } from './fleet.ts';
import { createModel, type Shop } from './model.ts';
import { stories } from './stories/index.ts';
import type { Reckoning, Story } from './story.ts';
import { count, type Tally } from './strikes.ts';
import { DEEPEST_REORG, openTown, type Town } from './town.ts';
import { chainProblems, everyRow, readChains, shopProblems, upstreamProblems } from './verdict.ts';

export interface Trial {
  seed: number;
  fleet: Fleet;
  /** The clients go on until this has ended. */
  trouble(tally: Tally): Promise<void>;
  /** Where the data is by then. */
  databaseUrl: string;
}

export interface Report {
  tally: Tally;
  problems: string[];
}

const CLIENTS = 20;
const RECKONERS = 8;
const DELIVERY_ROUNDS = 40;
const RAIL_FAULTS = ['broadcast_rejected', 'no_hot_wallet', 'providers_down', 'processor_down'] as const;

/** The world outside. The clock's steps stay well within an idempotency key's day. */
const WEATHER: Record<string, { everyMs: number; change(operator: Client, dice: Dice): Promise<unknown> }> = {
  reorganisation: {
    everyMs: 1000,
    change: ({ sandbox }, dice) =>
      sandbox.mine({ network: USDT.network, count: dice.between(0, 2), reorg_depth: dice.between(1, DEEPEST_REORG) }),
  },
  'failure of a rail': {
    everyMs: 1000,
    change: ({ sandbox }, dice) => sandbox.setFault({ fault: dice.pick(RAIL_FAULTS) }),
  },
  'jump of the clock': {
    everyMs: 2000,
    change: ({ sandbox }, dice) => sandbox.advanceClock({ advance_seconds: dice.pick([40, 40, 2000, 7200]) }),
  },
};

/** Moves the clock past each retry and each dead instance's claim, until every event is delivered or it gives up. */
async function awaitDeliveries({ operator }: Town, { client, accepted }: Town['shops'][number]) {
  // Listed afresh each round, because moving the clock can itself cause events.
  for (let round = 0; ; round++) {
    const events = await everyRow(client.events.list({ order: 'asc', limit: 200 }));
    if (round === DELIVERY_ROUNDS || events.every(({ id }) => accepted.has(id))) return events;
    await operator.sandbox.advanceClock({ advance_seconds: 3600 });
    await sleep(100);
  }
}

async function judge(
  town: Town,
  { databaseUrl }: Trial,
  { tally, problems }: Report,
  earlier: Set<string>,
): Promise<void> {
  const { operator, reckonings } = town;
  // Long enough for every invoice and matched payment to expire, and for every ACH debit to settle.
  await operator.sandbox.advanceClock({ advance_seconds: 7 * 86_400 });
  for (const { network } of [USDT, TRX]) await operator.sandbox.mine({ network, count: 3 });

  const model = createModel(await readChains(databaseUrl));
  const waiting = reckonings.values();
  const reckon = async (): Promise<void> => {
    for (const each of waiting) await (async () => each(model))().catch((error) => problems.push(String(error)));
  };
  await Promise.all(Array.from({ length: RECKONERS }, reckon));
  const transfers = (await readChains(databaseUrl)).filter(({ tx_hash }) => !earlier.has(tx_hash));
  problems.push(...chainProblems(model, transfers), ...(await upstreamProblems(model, databaseUrl)));
  for (const shop of town.shops) {
    const events = await awaitDeliveries(town, shop);
    problems.push(...(await shopProblems(shop, model, events, shop.accepted)));
    for (const _ of events) count(tally, 'event');
  }
  const audit = await operator.operator.audit();
  problems.push(...audit.problems.map(({ check, message }) => `The audit's ${check} check: ${message}`));
}

export async function runTrial(trial: Trial): Promise<Report> {
  const { seed, fleet } = trial;
  const report: Report = { tally: new Map(), problems: [] };
  // A new sandbox funds a merchant of its own.
  const earlier = new Set((await readChains(trial.databaseUrl)).map(({ tx_hash }) => tx_hash));
  const town = await openTown(fleet, createDice(`${seed} receiver`));
  const named = Object.entries(stories);
  let isOver = false;

  async function play(dice: Dice, turn: number): Promise<string> {
    await sleep(dice.between(0, 300));
    const [name, story] = named[turn % named.length] as [string, Story];
    const shop = dice.pick(town.shops);
    const other: Shop = dice.pick(town.shops.filter((each) => each !== shop));
    const reckoning: Reckoning = await story({ dice, shop, other, operator: town.operator, serial: town.serial });
    town.reckonings.push(reckoning);
    return `story: ${name}`;
  }

  /** Each client starts at another story, so that the shortest run plays them all. */
  async function repeat(actor: string, firstTurn: number, act: typeof play): Promise<void> {
    for (let turn = firstTurn; !isOver; turn++) {
      await act(createDice(`${seed} ${actor} ${turn}`), turn).then(
        (name) => count(report.tally, name),
        (error) => report.problems.push(`${actor}, turn ${turn}: ${error.code ?? ''} ${error.message}`),
      );
    }
  }

  try {
    await Promise.all([
      ...Array.from({ length: CLIENTS }, (_, index) => repeat(`client ${index}`, index, play)),
      ...Object.entries(WEATHER).map(([name, { everyMs, change }]) =>
        repeat(name, 0, async (dice) => {
          await sleep(dice.between(0, everyMs * 2));
          return change(town.operator, dice).then(() => name);
        }),
      ),
      trial.trouble(report.tally).finally(() => {
        isOver = true;
      }),
    ]);
    await judge(town, trial, report, earlier);
  } finally {
    town.close();
  }
  if (fleet.proxy.lostReplies > 0) report.tally.set('reply to a client lost', fleet.proxy.lostReplies);
  report.problems.push(...fleetProblems(fleet, town.probe));
  return report;
}
