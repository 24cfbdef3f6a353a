// The rules of a TRON chain that a gateway meets: accounts, bandwidth, energy, one token, expiry and finality.
import { randomBytes } from 'node:crypto';

export const TOKEN = `41${'7e'.repeat(20)}`;
export const PRICES = {
  getEnergyFee: 100n,
  getTransactionFee: 1000n,
  getMemoFee: 1_000_000n,
  getCreateAccountFee: 100_000n,
  getCreateNewAccountFeeInSystemContract: 1_000_000n,
};
export const CHAIN_ID = 0x7111_6a7e;
const FINAL_DEPTH = 2;
const TRANSFER_TOPIC = 'ddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef';

export const word = (value) => (typeof value === 'string' ? value.slice(2) : value.toString(16)).padStart(64, '0');

export function createLedger() {
  const genesis = {
    number: 0,
    id: '0'.repeat(56) + CHAIN_ID.toString(16),
    timestamp: 1_800_000_000_000,
    mined: [],
    state: { trx: {}, token: {} },
  };
  const ledger = {
    blocks: [genesis],
    pool: [],
    /** Delegated energy that is left, by address. */
    energy: {},
    blocked: new Set(),
    /** Multiplies the energy that a mined call uses, but not what its simulation said. */
    energyFactor: 1n,
    tip: () => ledger.blocks.at(-1),
    final: () => ledger.blocks.at(-1 - FINAL_DEPTH) ?? genesis,
    energyFor: ({ token }, to) => (token[to] ? 65_000n : 130_000n),
    complaintAbout,
    mine,
  };

  const feeOf = ({ trx }, { size, memo, contract, to }) =>
    (!contract && !(to in trx)
      ? PRICES.getCreateAccountFee + PRICES.getCreateNewAccountFeeInSystemContract
      : BigInt(size) * PRICES.getTransactionFee) + (memo ? PRICES.getMemoFee : 0n);

  function complaintAbout(transaction, state = ledger.tip().state) {
    const { owner, signer, reference, expiration, contract, amount } = transaction;
    if (signer !== owner) return 'SIGERROR';
    if (!ledger.blocks.some(({ id }) => id.slice(12, 32) === reference)) return 'TAPOS_ERROR';
    if (expiration <= ledger.tip().timestamp) return 'TRANSACTION_EXPIRATION_ERROR';
    if (!(owner in state.trx)) return 'CONTRACT_VALIDATE_ERROR';
    if (state.trx[owner] < feeOf(state, transaction) + (contract ? 0n : amount))
      return contract ? 'BANDWITH_ERROR' : 'CONTRACT_VALIDATE_ERROR';
    return undefined;
  }

  /** A gift comes from outside the stand-in's books, and costs nothing. */
  function apply(state, transaction) {
    const { owner, to, amount, contract, feeLimit, isGift } = transaction;
    let fee = isGift ? 0n : feeOf(state, transaction);
    let result = 'SUCCESS';
    let energyFee = 0n;
    if (contract && !isGift) {
      const needed = ledger.energyFor(state, to) * ledger.energyFactor;
      const own = ledger.energy[owner] ?? 0n;
      const limits = [needed, feeLimit / PRICES.getEnergyFee, own + (state.trx[owner] - fee) / PRICES.getEnergyFee];
      const used = limits.reduce((a, b) => (a < b ? a : b));
      ledger.energy[owner] = used < own ? own - used : 0n;
      energyFee = used > own ? (used - own) * PRICES.getEnergyFee : 0n;
      fee += energyFee;
      if (used < needed) result = 'OUT_OF_ENERGY';
      else if (ledger.blocked.has(to) || (state.token[owner] ?? 0n) < amount) result = 'REVERT';
    }
    const book = contract ? state.token : state.trx;
    if (!isGift) state.trx[owner] -= fee;
    if (result === 'SUCCESS' && !isGift) book[owner] -= amount;
    if (result === 'SUCCESS' && (!contract || contract === TOKEN)) book[to] = (book[to] ?? 0n) + amount;
    const log =
      contract && result === 'SUCCESS'
        ? [{ address: contract.slice(2), topics: [TRANSFER_TOPIC, word(owner), word(to)], data: word(amount) }]
        : undefined;
    return { ...transaction, fee, energyFee, result, log };
  }

  function mine(stepMs = 3000) {
    const parent = ledger.tip();
    const state = structuredClone(parent.state);
    const mined = ledger.pool
      .splice(0)
      .flatMap((transaction) =>
        transaction.isGift || !complaintAbout(transaction, state) ? [apply(state, transaction)] : [],
      );
    const number = parent.number + 1;
    const id = number.toString(16).padStart(16, '0') + randomBytes(24).toString('hex');
    ledger.blocks.push({ number, id, parentHash: parent.id, timestamp: parent.timestamp + stepMs, mined, state });
  }

  return ledger;
}
