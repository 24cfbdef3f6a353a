// What the generated client methods take and give.

export interface RequestOptions {
  /** Defaults, on a POST, to a random key that every retry repeats. */
  idempotencyKey?: string;
  headers?: Record<string, string>;
  /** Query parameters of a request that also has a body. */
  query?: Record<string, string | number | boolean>;
  /** Ends the call, or its wait between attempts. */
  signal?: AbortSignal;
  /** The time allowed for the whole call, retries included. */
  timeoutMs?: number;
  maxRetries?: number;
}

export interface Page<Row> {
  data: Row[];
  data_count: number;
  next_cursor: number | null;
  has_more: boolean;
}

/** `await` it for one page, or `for await` over it for every row. */
export interface Paged<Row> extends Promise<Page<Row>>, AsyncIterable<Row> {}

export type MethodEntry = [method: string, path: string, envelope: 'object' | 'list' | 'page'];

/** Where a profile's envelope holds each part of an error. */
export interface ErrorLayout {
  code?: string[];
  message?: string[];
  details?: string[];
  /** The envelope's own members, where the details are spread among them. */
  reserved?: string[];
}
