import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accountKeysOf, addressDeriver, knownNetworks, parseAddress, seedOfPhrase } from '../src/chain/index.ts';
import { addressIn as evmAddressIn } from '../src/evm/addresses.ts';
import { addressIn as tronAddressIn } from '../src/tron/addresses.ts';

test('the standard test phrase gives the known BIP-44 addresses, from public keys alone', () => {
  const derive = addressDeriver(accountKeysOf(seedOfPhrase(` ${'Abandon  '.repeat(11)}about\r\n`)));
  expect([derive('evm', 0), derive('tron', 0)]).toEqual([
    '0x9858EfFD232B4033E47d90003D41EC34EcaEda94',
    'TUEZSdKsoDHQMeZwihtdoBiN46zxhGWYdH',
  ]);
  expect(seedOfPhrase('abandon '.repeat(12))).toBeUndefined();
});

test('a TRON address is its hex form in base58', () => {
  expect(tronAddressIn('7e5f4552091a69125d5dfcb7b8c2659029395bdf')).toBe('TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC');
});

test('every known token is spelled canonically', () => {
  for (const { rules, tokens } of Object.values(knownNetworks)) {
    for (const { contract } of Object.values(tokens))
      expect(rules.parseAddress(contract)).toEqual({ address: contract });
  }
});

test('an address reads back as itself, and a mistyped TRON one never reads', () => {
  const accounts = fc.uint8Array({ minLength: 20, maxLength: 20 }).filter((bytes) => bytes.some(Boolean));
  fc.assert(
    fc.property(accounts, fc.integer({ min: 1, max: 33 }), (account, place) => {
      const [evm, tron] = [evmAddressIn, tronAddressIn].map((spell) => spell(Buffer.from(account).toString('hex')));
      expect([
        parseAddress('evm', evm),
        parseAddress('evm', evm.toLowerCase()),
        parseAddress('tron', ` ${tron} `),
      ]).toEqual([{ address: evm }, { address: evm }, { address: tron }]);
      expect(
        parseAddress('tron', tron.slice(0, place) + (tron[place] === 'a' ? 'b' : 'a') + tron.slice(place + 1)),
      ).toHaveProperty('problem');
    }),
    { seed: 1 },
  );
});

test("a main chain's transactions link to its explorer, and a test chain's link nowhere", () => {
  const linkOn = (network, chain_id?) => {
    const known = knownNetworks[network];
    return known.kind.configure(known, { chain_id }, () => 1n).rules.explorerUrl?.('abc');
  };
  expect([linkOn('BASE'), linkOn('TRON'), linkOn('ETH', 31337), linkOn('TRON', 5)]).toEqual([
    'https://basescan.org/tx/abc',
    'https://tronscan.org/#/transaction/abc',
    undefined,
    undefined,
  ]);
});
