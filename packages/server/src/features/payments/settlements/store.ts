import type { Row } from '../../../platform/db/tables.ts';

export * from '../../../../generated/settlements.ts';

export type SettlementRow = Row<'settlements'>;
