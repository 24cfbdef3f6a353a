// What the story runs on: a real sandbox gateway whose clock and workers move only when the story says so.
import { setTimeout as sleep } from 'node:timers/promises';
import { startReceiver } from '@tillgate/conformance';
import { expect, vi } from 'vitest';
import { testGateway } from '../../../../test/support/gateway.ts';

const MINUTE_MS = 60_000;

export async function openStage(firstDay) {
  let minute = 0;
  let ticks = 0;
  function setClock(time) {
    [minute, ticks] = [time, 0];
    vi.setSystemTime(time);
    // Ids start with the time. Each reading is a millisecond later, so that they sort in the same order in every run.
    Date.now = () => minute + ticks++;
  }
  vi.useFakeTimers({ toFake: ['Date'] });
  setClock(Date.parse(`${firstDay}T09:00:00Z`));

  const running = await testGateway({ areWorkersStepped: true });
  const { probe, gateway } = running;
  const receiver = await startReceiver(probe, ({ path }) => stage.statusOfWebhook(path));
  const endpointOf = (operationId) => probe.contract.endpoints.find(({ id }) => id === operationId);
  const requestExampleOf = (operationId) =>
    Object.values(endpointOf(operationId).operation.requestBody?.content ?? {})[0]?.example;

  /** Sends one request, as the operator or else with the key `as`, and gives the whole answer. */
  function send(operationId, { id, query, as = stage.key, ...request } = {}) {
    const { method, path, audience } = endpointOf(operationId);
    const secret = { merchant: as?.secret, operator: running.operatorToken }[audience];
    const target = `${path.replace(/\{\w+\}/, id)}?${new URLSearchParams(query)}`;
    return probe.send(method, target, { secret, ...request });
  }

  async function act(operationId, request, isExample) {
    setClock(minute + MINUTE_MS);
    const { status, body } = await send(operationId, request);
    expect(status, `${operationId} answered ${JSON.stringify(body)}`).toBe(200);
    stage.log.push({ operationId, data: body.data, isExample });
    // Webhooks go out at once, because several that were sent together would be logged in any order.
    await gateway.workers.catchUp('await webhook retries');
    return body.data;
  }

  const stage = {
    ...running,
    send,
    requestExampleOf,
    /** The key that merchant operations are called with. */
    key: undefined,
    /** Every reply so far. */
    log: [],
    /** What the story changed in each example request, because only a run can know it. */
    requestChanges: {},
    shopUrl: receiver.url,
    statusOfWebhook: () => 204,

    /** Calls an operation a minute later, and gives its `data`. */
    call: (operationId, body?, request?) => act(operationId, { body, ...request }, false),

    /** Calls an operation with its request example from the contract. The reply becomes its reply example. */
    example(operationId, { change, ...request } = {}) {
      if (change) stage.requestChanges[operationId] = change;
      const body = requestExampleOf(operationId);
      return act(operationId, { body: body && { ...body, ...change }, ...request }, true);
    },

    /** Moves to a time in UTC, such as `2027-01-04T09:00`. What falls due by then happens. */
    async at(time) {
      expect(Date.parse(`${time}Z`), `The story is already past ${time}`).toBeGreaterThan(minute);
      setClock(Date.parse(`${time}Z`));
      await gateway.workers.catchUp('clock');
    },

    /** Broadcasts the waiting withdrawals, for as long as `reply` waits for that. */
    async broadcast(reply?) {
      let isWaiting = reply !== undefined;
      const answered = reply?.finally(() => {
        isWaiting = false;
      });
      do await Promise.all([gateway.workers.catchUp('send ETH'), Promise.race([answered, sleep(10)])]);
      while (isWaiting);
      return answered;
    },

    async stop() {
      await running.stop().finally(() => {
        receiver.close();
        vi.useRealTimers();
      });
    },
  };
  return stage;
}
