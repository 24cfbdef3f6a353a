import type { Schemas } from '@tillgate/client';
import type { Command } from 'commander';
import { type OperatorFlags, operatorClient, operatorCommand } from '../options.ts';
import { printRecord, printTable, UsageError } from '../output.ts';

type Flags = OperatorFlags & { merchant?: string };
type Change = Partial<Pick<Schemas['Customer'], 'status' | 'kyc_verified'>>;

/** A block is lifted only by the command that says so. */
const CHANGES: [name: string, description: string, change: (isBlocked: boolean) => Change][] = [
  ['block', "Refuse a customer's payments", () => ({ status: 'blocked' })],
  ['unblock', 'Lift a block', (isBlocked) => (isBlocked ? { status: 'active' } : {})],
  [
    'verify',
    "Record that you have checked a customer's identity",
    (isBlocked) => ({ kyc_verified: true, status: isBlocked ? undefined : 'active' }),
  ],
  [
    'reverify',
    'Refuse payments until the customer is verified again',
    (isBlocked) => ({ kyc_verified: false, status: isBlocked ? undefined : 'reverification_required' }),
  ],
];

function findCustomer(idOrEmail: string, flags: Flags): Promise<Schemas['Customer']> {
  const { customers: api } = operatorClient(flags).operator;
  if (!idOrEmail.includes('@')) return api.get(idOrEmail);
  if (!flags.merchant) throw new UsageError('An email address names a customer only together with --merchant <id>.');
  return api.create(flags.merchant, { email: idOrEmail });
}

export function customers(program: Command): void {
  const group = program.command('customers').description('Block and verify the customers who pay by card or ACH');

  operatorCommand(group, 'list', 'List customers')
    .option('--merchant <id>', "only this merchant's")
    .option('--email <address>', 'only this address, in any letter case')
    .action((flags: Flags & { email?: string }) =>
      printTable(
        flags,
        operatorClient(flags).operator.customers.list({ merchant_id: flags.merchant, email: flags.email, limit: 200 }),
        ['id', 'merchant_id', 'email', 'status', 'kyc_verified'],
      ),
    );

  for (const [name, description, change] of CHANGES) {
    operatorCommand(group, `${name} <id-or-email>`, description)
      .option('--merchant <id>', 'the merchant, if the customer is given by email')
      .action(async (idOrEmail: string, flags: Flags) => {
        const { id, status } = await findCustomer(idOrEmail, flags);
        printRecord(flags, await operatorClient(flags).operator.customers.update(id, change(status === 'blocked')));
      });
  }
}
