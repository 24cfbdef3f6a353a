import { findByLowerCaseEmail } from '../../../../generated/customers.ts';
import type { Query } from '../../../platform/db/database.ts';
import type { Row } from '../../../platform/db/tables.ts';
import { type Lookup, lookupBy } from '../../../platform/ledger/index.ts';
import { required } from '../../../platform/runtime/required.ts';

export * from '../../../../generated/customers.ts';

export type CustomerRow = Row<'customers'>;

const byEmail = lookupBy('customers', ['email', 'merchant_id']);

export const customerByEmail = (merchantId: string, email: string): Lookup<CustomerRow> =>
  byEmail(email.toLowerCase(), merchantId);

export const findCustomer = (query: Query, merchantId: string, email: string): Promise<CustomerRow | undefined> =>
  findByLowerCaseEmail(query, { merchantId, email: email.toLowerCase() });

export const customerOf = async (query: Query, payment: Row<'payments'>): Promise<CustomerRow> =>
  required(await findCustomer(query, payment.merchant_id, payment.customer_email));
