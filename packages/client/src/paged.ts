import type { Page, Paged } from '@tillgate/contract/calls';

/** Asks for nothing until it is awaited or iterated. */
export function paged<Row>(readPage: (cursor?: number) => Promise<Page<Row>>): Paged<Row> {
  let first: Promise<Page<Row>> | undefined;
  const start = (): Promise<Page<Row>> => (first ??= readPage());
  return {
    [Symbol.toStringTag]: 'Paged',
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
    then: (onPage, onError) => start().then(onPage, onError),
    catch: (onError) => start().catch(onError),
    finally: (onEnd) => start().finally(onEnd),
    async *[Symbol.asyncIterator]() {
      for (let page = await start(); ; page = await readPage(page.next_cursor ?? undefined)) {
        yield* page.data;
        if (!page.has_more) return;
      }
    },
  };
}
