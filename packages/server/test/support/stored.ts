/** Every row of a gateway's database and every line of its log, as one text. */
export async function everythingStored({ sql, logs }) {
  const tables = await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const rows = await sql(tables.map(({ tablename }) => `SELECT t::text FROM ${tablename} t`).join(' UNION ALL '));
  return JSON.stringify([rows, logs]);
}
