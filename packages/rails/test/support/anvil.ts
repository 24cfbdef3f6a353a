// A real EVM node on loopback. It mines each transaction as it arrives, until told otherwise.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

export interface Anvil {
  url: string;
  rpc<Result>(method: string, ...params: unknown[]): Promise<Result>;
  stop(): Promise<void>;
}

export const ANVIL_CHAIN_ID = 31337;

/** The binary itself: the package's launcher would put a second process in between. */
function binary(): string {
  const launcher = createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json');
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`;
  return createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/bin/anvil`);
}

export async function startAnvil(flags: string[] = []): Promise<Anvil> {
  const child = spawn(binary(), ['--host', '127.0.0.1', '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.on('error', reject).on('exit', () => reject(new Error(`anvil ended: ${output}`)));
    child.stdout.on('data', function listen(chunk) {
      output += chunk;
      const [, address] = /Listening on (\S+)\s/.exec(output) ?? [];
      if (!address) return;
      child.stdout.off('data', listen).resume();
      resolve(`http://${address}`);
    });
  });
  return {
    url,
    async rpc(method, ...params) {
      const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
      const { result, error } = await (
        await fetch(url, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body })
      ).json();
      if (error) throw new Error(`${method}: ${error.message}`);
      return result;
    },
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
}
