import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

export interface Prism {
  url: string;
  stop(): Promise<void>;
}

/** Runs Prism's own command on a free loopback port: `mock <bundle>` or `proxy <bundle> <upstream>`. */
export async function startPrism(...args: string[]): Promise<Prism> {
  const command = createRequire(import.meta.url).resolve('@stoplight/prism-cli');
  // Prism ends when our end of its standard input closes, however this process ends.
  const leash = 'data:text/javascript,process.stdin.resume().on("end",()=>process.exit())';
  const child = spawn(process.execPath, [
    '--import',
    leash,
    command,
    ...args,
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--cors',
    '--multiprocess=false',
  ]);
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = (output + chunk).slice(-2000);
      const address = /Prism is listening on (http:\S+:\d+)/.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    exited.then(() => reject(new Error(`Prism did not start: ${output}`)), reject);
  });
  return {
    url,
    async stop() {
      child.kill();
      await exited;
    },
  };
}
