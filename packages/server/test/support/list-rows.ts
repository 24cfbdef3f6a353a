// Rows for lists.test.ts, laid out to mislead a query planner. The older half has each filter's first value, and the
// newer half its second, so each is common and yet lies far from one end. Only a few rows in the middle mix them, or
// have the rare third value. The rows at both ends are ones that the list must not show.
import { readFileSync } from 'node:fs';

export const ROWS = 4000;
const MIDDLE = ROWS / 2;

/** Two common values and a rare one for each filter that has no enum. OWNER stands for the caller's id. */
export const FREE_TEXT = {
  currency: ['USDT', 'ETH', 'TRX'],
  network: ['ETH', 'BSC', 'TRON'],
  order_id: ['order_1000', 'order_1500', 'order_2000'],
  client_reference: ['order_1000', 'order_1500', 'order_2000'],
  tx_hash: ['x1000', 'x1500', 'x2000'],
  invoice_id: ['inv_a', 'inv_b', 'inv_c'],
  customer_email: ['a@example.com', 'b@example.com', 'c@example.com'],
  email: ['a@example.com', 'b@example.com', 'c@example.com'],
  merchant_id: ['OWNER', 'mer_b', 'mer_c'],
};

/** Row `i` is made `i` seconds after this, or 25 seconds later still by an instance whose clock is ahead. */
const START = '2027-01-01T00:00:00Z';
export const timeOf = (i) => new Date(Date.parse(START) + i * 1000).toISOString();
const CREATED_AT = `'${START}'::timestamptz + (i + CASE WHEN i % 30 = 0 THEN 25 ELSE 0 END) * interval '1 second'`;

/** Values that the contract allows in a filter, and that no row can have. */
export const NEVER_STORED = ['seen_before'];

/** The id in a list's path, unless it is the merchant's. */
export const PARENTS = { listEventDeliveries: 'evt_0000000000002000', listPaymentRefunds: 'pay_2000' };

const IS_SHOWN = `i BETWEEN ${ROWS / 8} AND ${(ROWS * 7) / 8}`;
const shown = (value, otherwise) => `CASE WHEN ${IS_SHOWN} THEN ${value} ELSE ${otherwise} END`;

/** Filters that are combined need different places, from 0 to 2, so that the middle has every mix of their values. */
function spread([a, b, rare = b], place = 0) {
  const values = `ARRAY['${a}', '${b}', '${rare}']`;
  return `(${values})[1 + CASE WHEN i / 10 - ${MIDDLE / 10} BETWEEN 0 AND 26 THEN (i / 10 - ${MIDDLE / 10}) / ${3 ** place} % 3
    ELSE (i > ${MIDDLE})::int END]`;
}

/** SQL for the columns of row `i`. A list's `filter` spreads the values that the contract gives it. */
function tablesOf(filter) {
  const ordered = { order_id: "'order_' || i" };
  const invoiceId = "CASE WHEN i IN (1010, 1020, 1030) THEN 'inv_' || chr(96 + i / 10 % 10) ELSE 'inv_' || i END";
  const payTo = { pay_to: `'{"type":"promptpay","id":"0812345678"}'` };
  const role = `${filter('listMatchedPayments', 'role', 1)} = 'merchant'`;
  const email = filter('listCustomers', 'email', 1);
  const customersOf = filter('listCustomers', 'merchant_id', 2);
  return {
    merchants: { status: "'active'" },
    api_keys: {
      id: "'key_' || i",
      merchant_id: shown("CASE WHEN i % 50 = 0 THEN 'OWNER' ELSE 'mer_c' END", "'mer_b'"),
      secrets: "'[]'",
      ip_whitelist: "'[]'",
    },
    operator_actions: {},
    ledger_transfers: {
      merchant_id: "'OWNER'",
      type: filter('listTransactions', 'type'),
      asset: `coalesce((SELECT id FROM assets WHERE id = ${filter('listTransactions', 'currency', 1)} || '.' ||
        ${filter('listTransactions', 'network', 2)}), 'USDT.BSC')`,
      from_account: "'custody'",
      to_account: shown("'available'", "'held'"),
      available_after: shown(1, 'NULL'),
    },
    events: { id: "'evt_000000000000' || i", type: filter('listEvents', 'type') },
    webhook_endpoints: { status: "'disabled'" },
    webhook_deliveries: { event_sequence: shown(MIDDLE, 'i') },
    deposit_addresses: { sequence: 'i' },
    deposits: {
      status: "'confirmed'",
      address: shown(`CASE WHEN i % 20 = 0 THEN ${filter('listDeposits', 'invoice_id')} ELSE 'other' END`, "'x0'"),
    },
    invoices: { ...ordered, id: invoiceId, address: invoiceId, status: filter('listInvoices', 'status') },
    payouts: { ...ordered, id: "'po_' || i", status: filter('listPayouts', 'status'), withdrawal_ids: "'{}'" },
    withdrawals: {
      kind: "'refund'",
      source_id: "'ref_' || i",
      approval_sequence: 'i',
      sequence: 'i',
      key_id: "'key_1000'",
      client_reference: ordered.order_id,
      status: filter('listWithdrawals', 'status'),
    },
    refunds: {
      id: "'ref_' || i",
      status: filter('listRefunds', 'status'),
      invoice_id: filter('listRefunds', 'invoice_id', 1),
    },
    energy_orders: {
      status: filter('listEnergyOrders', 'status'),
      calls: shown(1, 0),
      position: 'i',
      routes: `'[{"provider":"sandbox","amount":1,"costSun":1}]'`,
    },
    offers: { ...payTo, status: filter('listOffers', 'status'), amount: 2, remaining: 0 },
    matched_payments: {
      ...payTo,
      ...ordered,
      status: filter('listMatchedPayments', 'status'),
      merchant_id: `CASE WHEN ${IS_SHOWN} AND ${role} THEN 'OWNER' WHEN i % 70 = 0 THEN 'mer_c' ELSE 'mer_b' END`,
      counterparty_id: `CASE WHEN ${IS_SHOWN} AND NOT ${role} THEN 'OWNER' ELSE 'mer_d' END`,
      counterparty_sequence: 'i',
      paid_sequence: 'i',
    },
    // An address is unique within a merchant, so the odd tens share addresses and the even tens share merchants.
    customers: {
      id: `CASE WHEN i IN (10, 30, 50) THEN 'cus_' || chr(97 + i / 20) || '@example.com' ELSE 'cus_' || i END`,
      status: filter('listCustomers', 'status'),
      email: `CASE WHEN i IN (10, 30, 50) THEN chr(97 + i / 20) || '@example.com' WHEN i / 10 % 2 = 1 THEN ${email}
        ELSE i || '@example.com' END`,
      merchant_id: `CASE WHEN i IN (10, 30, 50) THEN 'OWNER' WHEN i / 10 % 2 = 1 THEN 'mer_' || i ELSE ${customersOf} END`,
    },
    payments: {
      ...ordered,
      id: "'pay_' || i",
      merchant_id: "'OWNER'",
      sequence: shown('i', 'NULL'),
      status: filter('listPayments', 'status'),
      customer_id: `'cus_' || ${filter('listPayments', 'customer_email', 1)}`,
      funds: "'none'",
      amount: 3,
    },
    payment_refunds: { payment_id: shown(`'pay_${MIDDLE}'`, "'pay_0'"), status: "'succeeded'" },
    settlements: {},
    ach_files: { file_number: 'i' },
    ach_flags: { outcome: filter('listAchFlags', 'outcome') },
  };
}

const BY_NAME = { merchant_id: shown("'OWNER'", "'mer_b'"), sequence: 'i', asset: "'USDT.ETH'" };
const BY_TYPE = { text: "'x' || i", json: "'{}'", jsonb: "'{}'", bool: 'false', timestamptz: 'now()' };
const REQUIRED = `SELECT column_name AS name, udt_name AS type FROM information_schema.columns
  WHERE table_schema = 'public' AND table_name = $1 AND is_nullable = 'NO' AND column_default IS NULL AND is_identity = 'NO'`;

/** Adds the rows whose number `i` meets the condition, past triggers and foreign keys. */
export async function fillTables(client, merchantId, lists, condition) {
  const filter = (id, name, place) => spread(new Map(lists.find((list) => list.id === id).filters).get(name), place);
  await client.query('SET session_replication_role = replica');
  for (const [table, given] of Object.entries(tablesOf(filter))) {
    const { rows: required } = await client.query(REQUIRED, [table]);
    const usual = required.map(({ name, type }) => [name, BY_NAME[name] ?? BY_TYPE[type] ?? 1]);
    const columns = { ...Object.fromEntries(usual), created_at: CREATED_AT, ...given };
    const insert = `INSERT INTO ${table} (${Object.keys(columns)}) OVERRIDING SYSTEM VALUE SELECT ${Object.values(columns)}
      FROM generate_series(10, ${ROWS}) i WHERE ${condition}`;
    await client.query(insert.replaceAll('OWNER', merchantId));
  }
  await client.query(
    'INSERT INTO balances SELECT DISTINCT merchant_id, asset FROM ledger_transfers ON CONFLICT DO NOTHING',
  );
  await client.query('TRUNCATE time_marks');
  await client.query(readFileSync('packages/server/migrations/102_stored_time_marks.sql', 'utf8'));
}
