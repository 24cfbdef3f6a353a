// What live mode makes of its config, its wallet and its nodes at start.
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { testGateway } from '../../../../test/support/gateway.ts';
import { startEvmChain } from '../../../rails/test/support/evm-chain.ts';
import { examineSetup, sealWallet } from '../../src/platform/chains/setup.ts';
import { configFile, faultyNode, newWallet, useChain } from '../support/live.ts';

const chain = useChain(startEvmChain);
const TEST_PHRASE = `${'test '.repeat(11)}junk`;
const own = { TILLGATE_MNEMONIC: newWallet().phrase };
const eth = (more) => `networks:\n  ETH:\n    rpc_urls: [${chain.url}]\n    ${more}\n`;
const problemsOf = async (text, environment = own) =>
  (await examineSetup(configFile(text), environment))
    .flatMap(({ result, message }) => (result === 'problem' ? [message] : []))
    .join('\n');

test.each([
  ['confirmation: 3', /line 4: networks.ETH.confirmation: unknown key/],
  ['confirmations: 0', /line 4: networks.ETH.confirmations/],
  ['coin: { withdrawal_fee: "0,5" }', /line 4: networks.ETH.coin.withdrawal_fee: give a plain decimal/],
  ['tokens: { USDT: { contract: 0xdAC17F958D2ee523a2206206994597C13D831ec7 } }', /USDT.contract: .*in quotes/],
  ['tokens: { DAI: {} }', /tokens.DAI: give its contract and its decimals/],
  ['tokens: {}\n  eth: {}', /line 5: networks.eth: unknown network; choose from ETH/],
  ['tokens: {}', /line 3: networks.ETH.rpc_urls.0: this node is on chain 31337, but chain_id is 1/],
  ['chain_id: 1\r    confirmations: 0', /line 5: networks.ETH.confirmations/],
  ['confirmations:\u00a03', /line 4: it has a no-break space/],
  ['confirmations: 0 # a\u00a0remark', /line 4: networks.ETH.confirmations/],
  ['tokens: {}\n```', /line 5: remove this Markdown fence/],
  ['chain_id: 31337', /tokens.USDT: there is no token at 0xdAC1/],
])('"%s" is a mistake that names its place', async (line, message) => {
  expect(await problemsOf(eth(line))).toMatch(message);
});

test("a token's decimals and a node's traces are checked", async () => {
  const wrong = `chain_id: 31337\n    tokens: { USDT: { contract: "${chain.tokens.DAI.address}" } }`;
  expect(await problemsOf(eth(wrong))).toMatch(/tokens.USDT: the contract has 18 decimals, not 6/);
  const node = await faultyNode(chain);
  node.intercept = ({ method }) =>
    method.startsWith('debug_') ? { error: { code: -32601, message: 'not found' } } : undefined;
  expect(await problemsOf(eth('chain_id: 31337\n    tokens: {}').replace(chain.url, node.url))).toMatch(
    /set traces to debug, parity or none/,
  );
});

test('a wallet file needs its password, and its own public keys', async () => {
  const file = configFile('');
  const wallet = sealWallet(own.TILLGATE_MNEMONIC, 'a long password');
  const open = (content, password) => {
    writeFileSync(file, JSON.stringify(content));
    return problemsOf(`${eth('chain_id: 31337\n    tokens: {}')}wallet: { file: ${file} }`, {
      TILLGATE_WALLET_PASSWORD: password,
    });
  };
  expect(await open(wallet, 'another password')).toMatch(/TILLGATE_WALLET_PASSWORD does not open it/);
  expect(await open({ ...wallet, xpubs: newWallet().xpubs }, 'a long password')).toMatch(/the file was changed/);
});

test('a test phrase starts a local chain from a one-line config, but no main network; a database keeps its wallet', async () => {
  const line = (id) =>
    `networks:\n  ETH: { rpc_urls: [${chain.url}], chain_id: ${id}, confirmations: 3, poll_interval_ms: 200, tokens: {} }`;
  const start = (id, phrase, databaseUrl) =>
    testGateway({
      mode: 'live',
      areWorkersStepped: true,
      databaseUrl,
      config: configFile(Buffer.from(`\ufeff${line(id)}`, 'utf16le')),
      environment: { TILLGATE_MNEMONIC: phrase },
    });
  const { probe, stop, databaseUrl } = await start(31337, TEST_PHRASE);
  onTestFinished(stop);
  await probe.balanced();
  await expect(start(1, TEST_PHRASE, databaseUrl)).rejects.toThrow(/well-known test phrase/);
  await expect(start(1, own.TILLGATE_MNEMONIC, databaseUrl)).rejects.toThrow(/is on chain 31337/);
  await expect(start(31337, own.TILLGATE_MNEMONIC, databaseUrl)).rejects.toThrow(/made with another wallet/);
});
