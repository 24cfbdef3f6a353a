// Plays the scenarios while something goes wrong, lets the gateway come to rest, and judges it.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@tillgate/client';
import { TRX, USDT } from '@tillgate/conformance';
import { type Deployment, deploymentProblems } from './deployment.ts';
import { count, type Tally } from './fault-injector.ts';
import { DEEPEST_REORG, type Fixture, openFixture } from './fixture.ts';
import { createModel, type Shop } from './model.ts';
import { createRandom, type Random } from './random.ts';
import type { Check, Scenario } from './scenario.ts';
import { scenarios } from './scenarios/index.ts';
import { chainProblems, everyRow, readChains, shopProblems, upstreamProblems } from './verdict.ts';

export interface Trial {
  seed: number;
  deployment: Deployment;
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
const WEATHER: Record<string, { everyMs: number; change(operator: Client, random: Random): Promise<unknown> }> = {
  reorganisation: {
    everyMs: 1000,
    change: ({ sandbox }, random) =>
      sandbox.mine({
        network: USDT.network,
        count: random.between(0, 2),
        reorg_depth: random.between(1, DEEPEST_REORG),
      }),
  },
  'failure of a rail': {
    everyMs: 1000,
    change: ({ sandbox }, random) => sandbox.setFault({ fault: random.pick(RAIL_FAULTS) }),
  },
  'jump of the clock': {
    everyMs: 2000,
    change: ({ sandbox }, random) => sandbox.advanceClock({ advance_seconds: random.pick([40, 40, 2000, 7200]) }),
  },
};

/** Moves the clock past each retry and each dead instance's claim, until every event is delivered or it gives up. */
async function awaitDeliveries({ operator }: Fixture, { client, accepted }: Fixture['shops'][number]) {
  // Listed afresh each round, because moving the clock can itself cause events.
  for (let round = 0; ; round++) {
    const events = await everyRow(client.events.list({ order: 'asc', limit: 200 }));
    if (round === DELIVERY_ROUNDS || events.every(({ id }) => accepted.has(id))) return events;
    await operator.sandbox.advanceClock({ advance_seconds: 3600 });
    await sleep(100);
  }
}

async function judge(
  fixture: Fixture,
  { databaseUrl }: Trial,
  { tally, problems }: Report,
  earlier: Set<string>,
): Promise<void> {
  const { operator, checks } = fixture;
  // Long enough for every invoice and matched payment to expire, and for every ACH debit to settle.
  await operator.sandbox.advanceClock({ advance_seconds: 7 * 86_400 });
  for (const { network } of [USDT, TRX]) await operator.sandbox.mine({ network, count: 3 });

  const model = createModel(await readChains(databaseUrl));
  const waiting = checks.values();
  const check = async (): Promise<void> => {
    for (const each of waiting) await (async () => each(model))().catch((error) => problems.push(String(error)));
  };
  await Promise.all(Array.from({ length: RECKONERS }, check));
  const transfers = (await readChains(databaseUrl)).filter(({ tx_hash }) => !earlier.has(tx_hash));
  problems.push(...chainProblems(model, transfers), ...(await upstreamProblems(model, databaseUrl)));
  for (const shop of fixture.shops) {
    const events = await awaitDeliveries(fixture, shop);
    problems.push(...(await shopProblems(shop, model, events, shop.accepted)));
    for (const _ of events) count(tally, 'event');
  }
  const audit = await operator.operator.audit();
  problems.push(...audit.problems.map(({ check, message }) => `The audit's ${check} check: ${message}`));
}

export async function runTrial(trial: Trial): Promise<Report> {
  const { seed, deployment } = trial;
  const report: Report = { tally: new Map(), problems: [] };
  // A new sandbox funds a merchant of its own.
  const earlier = new Set((await readChains(trial.databaseUrl)).map(({ tx_hash }) => tx_hash));
  const fixture = await openFixture(deployment, createRandom(`${seed} receiver`));
  const named = Object.entries(scenarios);
  let isOver = false;

  async function play(random: Random, turn: number): Promise<string> {
    await sleep(random.between(0, 300));
    const [name, scenario] = named[turn % named.length] as [string, Scenario];
    const shop = random.pick(fixture.shops);
    const other: Shop = random.pick(fixture.shops.filter((each) => each !== shop));
    const check: Check = await scenario({ random, shop, other, operator: fixture.operator, serial: fixture.serial });
    fixture.checks.push(check);
    return `scenario: ${name}`;
  }

  /** Each client starts at another scenario, so that the shortest run plays them all. */
  async function repeat(actor: string, firstTurn: number, act: typeof play): Promise<void> {
    for (let turn = firstTurn; !isOver; turn++) {
      await act(createRandom(`${seed} ${actor} ${turn}`), turn).then(
        (name) => count(report.tally, name),
        (error) => report.problems.push(`${actor}, turn ${turn}: ${error.code ?? ''} ${error.message}`),
      );
    }
  }

  try {
    await Promise.all([
      ...Array.from({ length: CLIENTS }, (_, index) => repeat(`client ${index}`, index, play)),
      ...Object.entries(WEATHER).map(([name, { everyMs, change }]) =>
        repeat(name, 0, async (random) => {
          await sleep(random.between(0, everyMs * 2));
          return change(fixture.operator, random).then(() => name);
        }),
      ),
      trial.trouble(report.tally).finally(() => {
        isOver = true;
      }),
    ]);
    await judge(fixture, trial, report, earlier);
  } finally {
    fixture.close();
  }
  if (deployment.proxy.lostReplies > 0) report.tally.set('reply to a client lost', deployment.proxy.lostReplies);
  report.problems.push(...deploymentProblems(deployment, fixture.probe));
  return report;
}
