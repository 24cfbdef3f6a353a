// A stand-in for a TRON node, written from the documented HTTP API with its quirks. It is not a real node.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { parseUnits } from 'viem/utils';
import { accountOf, addressIn } from '../../src/tron/addresses.ts';
import { CHAIN_ID, createLedger, PRICES, TOKEN, word } from './tron-ledger.ts';
import { decodeTransaction } from './tron-wire.ts';

const STRANGER = `41${'5a'.repeat(20)}`;
const hex = (address) => `41${accountOf(address)}`;

/** Zero values are left out, and an int64 is a bare number however large it is. */
const serialise = (reply) =>
  JSON.stringify(reply, (_, value) =>
    value === 0 || value === 0n ? undefined : typeof value === 'bigint' ? `int64:${value}` : value,
  ).replace(/"int64:(\d+)"/g, '$1');

const headerOf = (block) =>
  block
    ? {
        blockID: block.id,
        block_header: { raw_data: { number: block.number, timestamp: block.timestamp, parentHash: block.parentHash } },
      }
    : {};

function transactionOf({ id, owner, to, amount, contract, result }) {
  const value = contract
    ? { owner_address: owner, contract_address: contract }
    : { owner_address: owner, to_address: to, amount };
  return {
    txID: id,
    ret: [{ contractRet: result }],
    raw_data: { contract: [{ type: contract ? 'TriggerSmartContract' : 'TransferContract', parameter: { value } }] },
  };
}

const infoOf = ({ id, fee, energyFee, contract, result, log, internal_transactions }) => ({
  id,
  fee,
  log,
  internal_transactions,
  result: result === 'SUCCESS' ? undefined : 'FAILED',
  receipt: { energy_fee: energyFee, result: contract ? result : undefined },
});

function simulate(ledger, state, { owner_address, contract_address, data }) {
  if (contract_address !== TOKEN) return { result: { code: 'CONTRACT_VALIDATE_ERROR' } };
  const returning = (value, more) => ({
    result: { result: true },
    constant_result: [word(value)],
    transaction: { ret: [{}] },
    ...more,
  });
  const address = `41${data.slice(32, 72)}`;
  if (data === '313ce567') return returning(6n);
  if (data.startsWith('70a08231')) return returning(state.token[address] ?? 0n);
  const fails = ledger.blocked.has(address) || (state.token[owner_address] ?? 0n) < BigInt(`0x${data.slice(72)}`);
  // Like USDT on TRON, it returns false from a transfer that works.
  return returning(
    0n,
    fails ? { transaction: { ret: [{ ret: 'FAILED' }] } } : { energy_used: ledger.energyFor(state, address) },
  );
}

function routesOf(ledger, newest, seenIds) {
  const blockAt = (number) => (number <= newest.number ? ledger.blocks[number] : undefined);
  return {
    getblock: ({ id_or_num }) => headerOf(id_or_num ? blockAt(Number(id_or_num)) : newest),
    getblockbynum: ({ num }) => ({
      ...headerOf(blockAt(num)),
      transactions: blockAt(num)?.mined.length ? blockAt(num).mined.map(transactionOf) : undefined,
    }),
    gettransactioninfobyblocknum: ({ num }) => blockAt(num)?.mined.map(infoOf) ?? {},
    getaccount: ({ address }) => (address in newest.state.trx ? { address, balance: newest.state.trx[address] } : {}),
    getaccountresource: ({ address }) => (address in newest.state.trx ? { EnergyLimit: ledger.energy[address] } : {}),
    getchainparameters: () => ({ chainParameter: Object.entries(PRICES).map(([key, value]) => ({ key, value })) }),
    triggerconstantcontract: (call) => simulate(ledger, newest.state, call),
    broadcasthex(body) {
      const transaction = decodeTransaction(body.transaction);
      // The id is remembered before the transaction is judged.
      const code = seenIds.has(transaction.id) ? 'DUP_TRANSACTION_ERROR' : ledger.complaintAbout(transaction);
      seenIds.add(transaction.id);
      if (!code) ledger.pool.push(transaction);
      return { result: !code, code: code ?? 'SUCCESS', txid: transaction.id };
    },
  };
}

export async function startTronChain() {
  const ledger = createLedger();
  const seenIds = new Set();
  const server = createServer(async (request, response) => {
    const [, scope, name] = request.url.split('/');
    const route = routesOf(ledger, scope === 'walletsolidity' ? ledger.final() : ledger.tip(), seenIds)[name];
    try {
      response.end(serialise(route(await json(request))));
    } catch (error) {
      response.end(serialise({ Error: String(error) }));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const units = (_, amount) => parseUnits(amount, 6);
  const mine = (count = 1) => {
    for (let block = 0; block < count; block++) ledger.mine();
  };
  function include(transaction) {
    const id = randomBytes(32).toString('hex');
    ledger.pool.push({ id, ...transaction });
    mine();
    return id;
  }
  mine(3);

  return {
    url,
    network: 'TRON',
    coin: 'TRX',
    ledger,
    hex,
    mine,
    units,
    section: {
      rpc_urls: [url],
      chain_id: CHAIN_ID,
      poll_interval_ms: 50,
      requests_per_second: 100_000,
      tokens: { USDT: { contract: addressIn(TOKEN) } },
    },
    pay: (currency, to, amount, more = {}) =>
      include({
        isGift: true,
        owner: STRANGER,
        to: hex(to),
        amount: units(currency, amount),
        contract: currency === 'TRX' ? undefined : TOKEN,
        ...more,
      }),
    balanceOf: (currency, address) => ledger.tip().state[currency === 'TRX' ? 'trx' : 'token'][hex(address)] ?? 0n,
    spendAs: (from, to, amount) =>
      include({
        owner: hex(from),
        signer: hex(from),
        to: hex(to),
        amount: units('TRX', amount),
        size: 270,
        reference: ledger.tip().id.slice(12, 32),
        expiration: Infinity,
      }),
    /** The mined transactions that an address signed. */
    sentBy: (address) => ledger.blocks.flatMap(({ mined }) => mined).filter(({ owner }) => owner === hex(address)),
    stop: async () => server.close().closeAllConnections(),
  };
}
