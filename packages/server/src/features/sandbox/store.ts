// How this feature reads and writes its tables. The statements are in `store.sql`.
export * from '../../../generated/sandbox.ts';
