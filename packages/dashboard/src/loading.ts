// Reading from the gateway. A reply that comes after the question has changed is dropped.
import { type Client, type Page, TillgateError } from '@tillgate/client';
import { useEffect, useState } from 'preact/hooks';
import { useWorkspace } from './workspace.ts';

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
  isBusy: boolean;
  retry(): void;
}

export interface Rows<Row> extends Loaded<Row[]> {
  /** Present while there are older rows. */
  more?: (() => void) | undefined;
}

export type PageReader<Row> = (client: Client, paging: { limit: number; cursor?: number }) => PromiseLike<Page<Row>>;

const PAGE_SIZE = 25;
const SIGNED_OUT = 'Your session has ended. Sign in again.';

/** `question` names what `read` asks. While it stays the same, the last value stays on screen during a new read. */
export function useLoaded<Value>(question: string, read: (client: Client) => PromiseLike<Value>): Loaded<Value> {
  const { client, revision, signOut } = useWorkspace();
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<{ question?: string; asked?: string; value?: Value; error?: Error }>({});
  const asked = `${question} ${revision} ${attempt}`;

  useEffect(() => {
    let isCurrent = true;
    read(client).then(
      (value) => isCurrent && setState({ question, asked, value }),
      (error: Error) => {
        if (!isCurrent) return;
        if (error instanceof TillgateError && error.status === 401) signOut(SIGNED_OUT);
        else setState({ question, asked, error });
      },
    );
    return () => {
      isCurrent = false;
    };
  }, [asked, client]);

  const isBusy = state.asked !== asked;
  const value = state.question === question ? state.value : undefined;
  return { value, error: isBusy ? undefined : state.error, isBusy, retry: () => setAttempt((count) => count + 1) };
}

/** The newest page of a list, and older ones as they are asked for. */
export function useRows<Row>(question: string, read: PageReader<Row>): Rows<Row> {
  const { client } = useWorkspace();
  const first = useLoaded(question, (each) => read(each, { limit: PAGE_SIZE }));
  // Older pages belong to the first page that they follow, and go when it is read again.
  const [state, setState] = useState<{ after?: Page<Row>; pages: Page<Row>[]; isBusy?: boolean; error?: Error }>({
    pages: [],
  });
  const older: typeof state = state.after === first.value ? state : { pages: [] };
  const pages = first.value && [first.value, ...older.pages];
  const cursor = pages?.at(-1)?.next_cursor ?? undefined;

  function more(): void {
    const known = { after: first.value, pages: older.pages };
    const settle = (next: typeof state): void => setState((now) => (now.after === known.after ? next : now));
    setState({ ...known, isBusy: true });
    read(client, { limit: PAGE_SIZE * 2, cursor }).then(
      (page) => settle({ ...known, pages: [...known.pages, page] }),
      (error: Error) => settle({ ...known, error }),
    );
  }

  return {
    value: pages?.flatMap(({ data }) => data),
    error: first.error ?? older.error,
    isBusy: first.isBusy || Boolean(older.isBusy),
    retry: older.error ? more : first.retry,
    more: cursor === undefined ? undefined : more,
  };
}
