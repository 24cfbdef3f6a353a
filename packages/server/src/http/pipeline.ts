// What happens around every handler, in the order that the contract promises.
import { hash } from 'node:crypto';
import type { RawReply, ReplyKind, Route } from '@tillgate/contract';
import type { Caller, Guard } from '../access/index.ts';
import type { PageOf } from '../db/paging.ts';
import type { Gateway } from '../gateway.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import { Refusal, refuse } from '../runtime/refusal.ts';
import { strikeRequest } from '../sandbox/index.ts';
import { MAX_JSON_BYTES, readBytes } from './body.ts';
import { type Attempt, answerFrom, committer, Replay } from './commit.ts';
import { DUPLICATE_WAIT_MS, watchDuplicates } from './duplicates.ts';
import { type Exchange, send } from './exchange.ts';
import { type Input, inputReader } from './input.ts';
import { idempotencyRecord } from './records.ts';

export type AnyHandler = (gateway: Gateway, call: object) => unknown;
type Serve = (exchange: Exchange, params: object) => Promise<void>;

/** JSON with its members in order, so that order and spacing do not make two requests differ. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return hash('sha256', value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  return `{${Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonical(value[name as keyof object])}`)}}`;
}

function enveloped(kind: ReplyKind, result: unknown): RawReply {
  if (kind === 'raw') return result as RawReply;
  const envelope: Record<string, unknown> = { success: true, message: 'OK', data: result };
  if (kind === 'list') envelope.data_count = (result as unknown[]).length;
  if (kind === 'page') {
    const { rows, nextCursor } = result as PageOf<unknown>;
    Object.assign(envelope, {
      data: rows,
      data_count: rows.length,
      next_cursor: nextCursor,
      has_more: nextCursor !== null,
    });
  }
  return { contentType: 'application/json', body: JSON.stringify(envelope) };
}

function pauseOf({ settings }: Gateway, caller: Caller | undefined): Refusal | undefined {
  if (caller && settings.last().maintenance) return refuse('MAINTENANCE');
  return caller?.merchant.status === 'disabled' ? refuse('MERCHANT_DISABLED') : undefined;
}

function recordAction(
  tx: Transaction,
  { operationId, requestId, sourceIp }: Exchange,
  { params, sentBody = {} }: Input,
): void {
  tx.insert('operator_actions', {
    sequence: tx.nextSequence(HOUSE),
    operation: operationId,
    target_id: params.id ?? null,
    parameters: sentBody instanceof Uint8Array ? { sha256: canonical(sentBody), bytes: sentBody.length } : sentBody,
    request_id: requestId,
    source_ip: sourceIp,
    created_at: tx.now,
  });
}

/** A refusal from before the handler's commit gives way to a replay and to a pause, which the contract puts first. */
async function inOrder(attempt: Attempt, error: unknown): Promise<unknown> {
  if (attempt.hasCommitted || !(error instanceof Refusal)) return error;
  const { record, gateway } = attempt;
  const earlier = await record?.read();
  if (!record || !earlier || earlier.expires_at <= gateway.now())
    return error.cause === 'VALIDATION_ERROR' ? error : (attempt.pause ?? error);
  answerFrom(record, earlier);
  return refuse('IDEMPOTENCY_IN_PROGRESS');
}

export function createPipeline(gateway: Gateway, guard: Guard): (route: Route, handler: AnyHandler) => Serve {
  const duplicates = watchDuplicates(gateway.database);

  return (route, handler) => {
    const rules = route['x-rules'];
    const readInput = inputReader(route);

    function attemptOf(exchange: Exchange, caller: Caller | undefined, input: Input): Attempt {
      const isOperator = rules.audience === 'operator';
      const merchantId = isOperator ? HOUSE : caller?.merchant.id;
      const key = input.headers['Idempotency-Key'];
      // A stored secret goes only to a caller with the scopes that it was made under, not to a narrower token.
      const scopes = rules.secretReply ? caller?.rights.scopes : undefined;
      const fingerprint =
        key && gateway.vault.digest(rules.handler + canonical([input.params, input.query, input.sentBody, scopes]));
      const owner = caller?.key.id ?? 'operator';
      const generation = caller?.credential.generation ?? 0;
      return {
        gateway,
        duplicates,
        merchantId,
        record:
          key && fingerprint && merchantId
            ? idempotencyRecord(gateway, {
                merchantId,
                owner,
                key,
                fingerprint,
                isSecret: rules.secretReply,
                generation,
              })
            : undefined,
        waitUntil: performance.now() + DUPLICATE_WAIT_MS,
        pause: pauseOf(gateway, caller),
        beforeWork: (tx) => isOperator && recordAction(tx, exchange, input),
        hasCommitted: false,
      };
    }

    return async (exchange, params) => {
      exchange.operationId = route.operationId;
      exchange.route = route.path;
      let bytes: Promise<Buffer> | Buffer | undefined;
      const body = (): Promise<Buffer> | Buffer =>
        (bytes ??= readBytes(exchange.incoming, rules.rawBodyMaxBytes ?? MAX_JSON_BYTES));

      const caller = await guard(exchange, rules, body, Boolean(route.request?.body));
      const input = readInput(exchange, params, route.request?.body ? await body() : Buffer.alloc(0));
      if (caller) await strikeRequest(gateway);
      const attempt = attemptOf(exchange, caller, input);
      if (attempt.pause && !rules.idempotent) throw attempt.pause;
      const call = Object.assign(input, caller, { requestId: exchange.requestId, refuse, commit: committer(attempt) });

      const handle = async (): Promise<unknown> => {
        try {
          return await handler(gateway, call);
        } catch (error) {
          throw await inOrder(attempt, error);
        }
      };

      let result: unknown;
      try {
        const { record, waitUntil } = attempt;
        result = await (record ? duplicates.inTurn(record.lookup.identity, waitUntil, handle) : handle());
      } catch (error) {
        if (!(error instanceof Replay)) throw error;
        exchange.headers['Idempotent-Replayed'] = 'true';
        if ('refusal' in error.outcome) throw error.outcome.refusal;
        result = error.outcome.reply;
      }
      send(exchange, enveloped(rules.reply, result));
    };
  };
}
