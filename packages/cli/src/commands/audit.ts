import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { FAILED, printJson, printTable } from '../output.ts';

export function audit(program: Command): void {
  operatorCommand(
    program,
    'audit',
    'Recompute every balance and hold, and compare custody with the chains; exits 1 on a problem',
  ).action(async (flags: OperatorFlags) => {
    const result = await operatorClient(flags).operator.audit();
    if (!result.balanced) process.exitCode = FAILED;
    if (flags.json) printJson(result);
    else if (result.balanced) console.log('The ledger balances.');
    else await printTable(flags, result.problems, ['check', 'merchant_id', 'message']);
  });

  operatorCommand(program, 'actions', "List the operator's 200 newest changes").action(async (flags: OperatorFlags) => {
    const { data } = await operatorClient(flags).operator.actions.list({ limit: 200 });
    await printTable(flags, data, ['created_at', 'operation', 'target_id', 'source_ip', 'request_id']);
  });
}
