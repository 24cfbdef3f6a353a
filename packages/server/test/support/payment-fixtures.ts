// Gateways whose workers run only when a test steps them, and one set of controls over either processor.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { testGateway } from '../../../../test/support/gateway.ts';
import { scratchFolder } from '../../../../test/support/process.ts';
import { announce, bankAccount, DOLLARS, passDays } from '../../../conformance/src/suites/payment-steps.ts';
import { KEYS, startCoinflow } from './coinflow-stand-in.ts';

export function useFixture(open) {
  const fixture = {};
  const folder = scratchFolder(afterAll);
  beforeAll(async () => void Object.assign(fixture, await open(folder)));
  afterEach(async () => {
    await fixture.probe.balanced();
    expect(fixture.probe.violations.splice(0)).toEqual([]);
  });
  afterAll(() => fixture.stop());
  return fixture;
}

async function stepped(options) {
  const gateway = await testGateway({ role: 'api', ...options });
  /** Runs every look-up that is planned, now. With `age`, as if its request had been sent that long ago. */
  async function check(age = '0') {
    for (const table of ['payments', 'payment_refunds'])
      await gateway.sql(
        `UPDATE ${table} SET check_at = 'epoch', sent_at = sent_at - $1::interval WHERE check_at IS NOT NULL`,
        [age],
      );
    await gateway.gateway.workers.catchUp('check payments');
  }
  return { ...gateway, check };
}

export function liveFixture(folder, yaml) {
  const config = join(folder, 'live.yaml');
  writeFileSync(config, yaml);
  return stepped({ mode: 'live', config, environment: KEYS });
}

export async function sandboxFixture() {
  const fixture = await stepped({});
  const { processor } = fixture.gateway.features.payments.service.rails;
  return {
    ...fixture,
    requestCount: async () => (await fixture.sql('SELECT * FROM sandbox_processor')).length,
    goDown: () => fixture.probe.operator.sandbox.setFault({ fault: 'processor_down' }),
    lose(part, method) {
      const real = processor[method];
      vi.spyOn(processor, method).mockImplementationOnce(async (request) => {
        if (part === 'reply') await real(request);
        return { state: 'unknown' };
      });
    },
    settle: () => passDays(fixture.probe, 5).then(() => fixture.check()),
    tell: (state, { id }, returnCode) => announce(fixture.probe, { state, reference: id, returnCode }),
  };
}

const EVENTS = {
  returned: 'ACH Returned',
  disputed: 'Card Payment Chargeback Opened',
  dispute_won: 'Card Payment Chargeback Won',
  dispute_lost: 'Card Payment Chargeback Lost',
};

export async function coinflowFixture(folder) {
  const coinflow = await startCoinflow();
  const fixture = await liveFixture(
    folder,
    `processor: { type: coinflow, url: "${coinflow.url}", merchant_id: shop, requests_per_min: 100000,
      api_key: { env: COINFLOW_API_KEY }, webhook_key: { env: COINFLOW_WEBHOOK_KEY } }`,
  );
  const chargeOf = ({ id }) => coinflow.payments.findLast((each) => each.webhookInfo?.tillgateReference.startsWith(id));
  const send = (...event) => fixture.probe.send('POST', '/v1/processor/webhooks', coinflow.webhook(...event));
  return {
    ...fixture,
    coinflow,
    chargeOf,
    send,
    stop: () => fixture.stop().finally(coinflow.stop),
    requestCount: async () => coinflow.payments.length + coinflow.refunds.length,
    goDown() {
      coinflow.sessions.clear();
      coinflow.mishaps.push({ path: /session-key/, status: 503 });
    },
    lose: (loses, method) => coinflow.mishaps.push({ path: method === 'charge' ? /^POST \/checkout/ : /^PUT/, loses }),
    settle() {
      for (const { cardInfo, bankTransferInfo = cardInfo } of coinflow.payments) bankTransferInfo.status = 'SETTLED';
      for (const refund of coinflow.refunds) refund.status = 'Settled';
      return fixture.check();
    },
    tell(state, payment, returnCode) {
      const charge = chargeOf(payment);
      if (returnCode) charge.bankTransferInfo = { status: 'RETURNED', reason: `${returnCode}: see the bank` };
      return send(EVENTS[state], charge);
    },
  };
}

const billing_address = { line1: '1 Main St', city: 'Ames', state: 'IA', postal_code: '50010' };
export const debit = (number?) => ({ ...bankAccount(number), billing_address });
export const statusOf = async ({ client }, { id }) => (await client.payments.get(id)).status;
export const money = async (merchant) => Object.values(await merchant.balance(DOLLARS)).join(' ');
