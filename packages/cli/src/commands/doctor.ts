import { type Schemas, TillgateError } from '@tillgate/client';
import type { Checkup } from '@tillgate/server/setup';
import type { Command } from 'commander';
import { flag, type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { FAILED, printTable, UsageError } from '../output.ts';

const MAX_LAG_BLOCKS = 100;

function checkNetwork({ network, head_height, scanned_height, halt_reason, assets }: Schemas['Custody']): Checkup[] {
  const subject = `${network} scanner`;
  const lag = Math.max(0, (head_height ?? 0) - scanned_height);
  const behind = `It is ${lag} ${lag === 1 ? 'block' : 'blocks'} behind the node`;
  const checkups: Checkup[] = [];
  if (head_height === null)
    checkups.push({ result: 'problem', subject, message: 'The gateway reaches no node. Check its rpc_urls' });
  else if (lag <= MAX_LAG_BLOCKS) checkups.push({ result: 'ok', subject, message: behind });
  else
    checkups.push({
      result: 'problem',
      subject,
      message: `${behind}. Check that a worker is running, and read its log`,
    });
  if (halt_reason)
    checkups.push({
      result: 'problem',
      subject: `${network} signing`,
      message: `${halt_reason}. See \`tillgate custody unknown\``,
    });
  for (const { currency, hot_balance, waiting_withdrawals, unswept } of assets) {
    // Rounding cannot matter to a piece of advice.
    if (hot_balance === null || Number(waiting_withdrawals) <= Number(hot_balance)) continue;
    const message = `Withdrawals of ${waiting_withdrawals} ${currency} wait, with ${hot_balance} in the hot wallet and ${unswept} unswept. See \`tillgate custody sweeps\`, or fund the hot wallet`;
    checkups.push({ result: 'problem', subject: `${network} balance`, message });
  }
  return checkups;
}

async function checkConfig(file: string): Promise<Checkup[]> {
  const { examineSetup } = await import('@tillgate/server/setup');
  const { sectionMistakes } = await import('@tillgate/server');
  const checkups = await examineSetup(file, process.env);
  // A file that cannot be read at all fails each reader alike.
  for (const message of sectionMistakes(file, process.env))
    if (!checkups.some((each) => each.message === message))
      checkups.push({ result: 'problem', subject: 'config', message });
  return checkups;
}

async function checkGateway(flags: OperatorFlags): Promise<Checkup[]> {
  try {
    return (await operatorClient(flags).operator.custody.list()).flatMap(checkNetwork);
  } catch (error) {
    if (!(error instanceof TillgateError || error instanceof UsageError)) throw error;
    return [
      {
        result: 'warning',
        subject: 'gateway',
        message: `The scanners were not checked, for want of a gateway at ${flags.url}: ${error.message}`,
      },
    ];
  }
}

export function doctor(program: Command): void {
  operatorCommand(
    program,
    'doctor',
    'Check the config, the key, each node and balance, and the scanners of a running gateway; exits 1 on a problem',
  )
    .addOption(flag('--config <file>', 'the live config', 'tillgate.yaml'))
    .action(async (flags: OperatorFlags & { config: string }) => {
      const checkups = [...(await checkConfig(flags.config)), ...(await checkGateway(flags))];
      if (checkups.some(({ result }) => result === 'problem')) process.exitCode = FAILED;
      await printTable(flags, checkups, ['result', 'subject', 'message']);
    });
}
