// anvil with our contracts on it, and a stranger who pays.
import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { encodeDeployData, encodeFunctionData, getAddress, parseUnits, toHex } from 'viem/utils';
import { ANVIL_CHAIN_ID, startAnvil } from './anvil.ts';

export interface Contract {
  address: string;
  dataOf(functionName: string, args: unknown[]): string;
  write(functionName: string, args: unknown[], value?: bigint): Promise<Receipt>;
  read(functionName: string, args: unknown[]): Promise<bigint>;
}

type Receipt = Record<'transactionHash' | 'contractAddress', string>;

const TOKENS = { USDT: ['Silent', 6], USDC: ['Standard', 6], DAI: ['Standard', 18], GLOOM: ['Gloomy', 6] } as const;

/** The compiler takes seconds to load, so its output is kept. */
async function compile() {
  const content = readFileSync(new URL('contracts.sol', import.meta.url), 'utf8');
  const file = `node_modules/.cache/contracts-${hash('sha256', content).slice(0, 12)}.json`;
  if (!existsSync(file)) {
    const { default: solc } = await import('solc');
    const settings = { evmVersion: 'cancun', outputSelection: { '*': { '*': ['abi', 'evm.bytecode.object'] } } };
    const output = JSON.parse(
      solc.compile(JSON.stringify({ language: 'Solidity', sources: { all: { content } }, settings })),
    );
    if (!output.contracts) throw new Error(JSON.stringify(output.errors));
    mkdirSync('node_modules/.cache', { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(output.contracts.all));
    renameSync(`${file}.${process.pid}`, file);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

export async function startEvmChain(flags: string[] = []) {
  const [anvil, compiled] = await Promise.all([startAnvil(flags), compile()]);
  const { rpc } = anvil;
  const [stranger] = await rpc<[string]>('eth_accounts');
  // Blocks are mined by hand, so that a test knows what is in each.
  await rpc('evm_setAutomine', false);
  const mine = (count = 1) => rpc('anvil_mine', toHex(count));

  async function send(transaction: object): Promise<Receipt> {
    const txHash = await rpc('eth_sendTransaction', { from: stranger, gas: toHex(3_000_000), ...transaction });
    for (;;) {
      await mine();
      const receipt = await rpc<Receipt | null>('eth_getTransactionReceipt', txHash);
      if (receipt) return receipt;
      await sleep(10);
    }
  }

  async function deploy(name: string, args: unknown[] = []): Promise<Contract> {
    const { abi, evm } = compiled[name];
    const { contractAddress } = await send({
      data: encodeDeployData({ abi, bytecode: `0x${evm.bytecode.object}`, args }),
    });
    const to = getAddress(contractAddress);
    const dataOf: Contract['dataOf'] = (functionName, args) => encodeFunctionData({ abi, functionName, args });
    return {
      address: to,
      dataOf,
      write: (functionName, args, value = 0n) => send({ to, data: dataOf(functionName, args), value: toHex(value) }),
      read: async (functionName, args) =>
        BigInt(await rpc<string>('eth_call', { to, data: dataOf(functionName, args) }, 'latest')),
    };
  }

  const tokens: Record<string, Contract & { decimals: number }> = {};
  for (const [currency, [name, decimals]] of Object.entries(TOKENS))
    tokens[currency] = { ...(await deploy(name, name === 'Standard' ? [decimals] : [])), decimals };
  const units = (currency: string, amount: string) => parseUnits(amount, tokens[currency]?.decimals ?? 18);

  return {
    ...anvil,
    network: 'ETH',
    coin: 'ETH',
    stranger,
    tokens,
    forwarder: await deploy('Forwarder'),
    deploy,
    send,
    mine,
    units,
    section: {
      rpc_urls: [anvil.url],
      chain_id: ANVIL_CHAIN_ID,
      confirmations: 3,
      poll_interval_ms: 50,
      tokens: Object.fromEntries(
        Object.entries(tokens).map(([currency, { address, decimals }]) => [currency, { contract: address, decimals }]),
      ),
    },
    pay: (currency: string, to: string, amount: string) =>
      tokens[currency]
        ? tokens[currency].write('mint', [to, units(currency, amount)])
        : send({ to, value: toHex(units(currency, amount)) }),
    balanceOf: async (currency: string, address: string) =>
      tokens[currency]
        ? tokens[currency].read('balanceOf', [address])
        : BigInt(await rpc<string>('eth_getBalance', address, 'latest')),
    /** Spends from an address as somebody else with its key would. */
    async spendAs(from: string, to: string, amount: string, more = {}) {
      await rpc('anvil_impersonateAccount', from);
      return (await send({ from, to, value: toHex(units('ETH', amount)), gas: toHex(21_000), ...more }))
        .transactionHash;
    },
  };
}
