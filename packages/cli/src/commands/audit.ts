import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { FAILED, printJson, printTable } from '../output.ts';

export function audit(program: Command): void {
  operatorCommand(
    program,
    'audit',
    'Recompute every balance and hold, and check that the chains hold what is owed; exits 1 on a problem',
  ).action(async (flags: OperatorFlags) => {
    const result = await operatorClient(flags).operator.audit();
    if (!result.balanced || !result.solvent) process.exitCode = FAILED;
    if (flags.json) return printJson(result);
    if (result.balanced) console.log('The ledger balances.');
    else await printTable(flags, result.problems, ['check', 'merchant_id', 'message']);
    console.log(
      result.solvent
        ? 'The gateway is solvent: the chains hold all that merchants are owed.'
        : 'The gateway is not solvent: a chain holds less than merchants are owed, or could not be read.',
    );
    const inUse = result.assets.filter(({ owed, on_chain }) => owed !== '0' || (on_chain ?? '0') !== '0');
    if (inUse.length > 0) await printTable(flags, inUse, ['network', 'currency', 'owed', 'on_chain', 'shortfall']);
  });

  operatorCommand(program, 'actions', "List the operator's 200 newest changes").action(async (flags: OperatorFlags) => {
    const { data } = await operatorClient(flags).operator.actions.list({ limit: 200 });
    await printTable(flags, data, ['created_at', 'operation', 'target_id', 'source_ip', 'request_id']);
  });
}
