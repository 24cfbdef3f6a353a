import { accountKeysOf, seedOfPhrase } from './keys.ts';

/** The BIP-39 test vectors with a pattern, and the defaults of common development nodes. */
const PHRASES = [
  `${'abandon '.repeat(11)}about`,
  `${'abandon '.repeat(17)}agent`,
  `${'abandon '.repeat(23)}art`,
  `${'zoo '.repeat(11)}wrong`,
  `${'zoo '.repeat(23)}vote`,
  `${'test '.repeat(11)}junk`,
  'all '.repeat(12),
  'legal winner thank year wave sausage worth useful legal winner thank yellow',
  'letter advice cage absurd amount doctor acoustic avoid letter advice cage above',
  'candy maple cake sugar pudding cream honey rich smooth crumble sweet treat',
  'myth like bonus scare over problem client lizard pioneer submit female collect',
];

/** Whether everybody has this wallet's phrase. It goes by a public key, so it also judges a watch-only wallet. */
export function isPublishedWallet(accountKeys: string[]): boolean {
  return PHRASES.map(seedOfPhrase).some(
    (seed) => seed && Object.values(accountKeysOf(seed)).some((key) => accountKeys.includes(key)),
  );
}
