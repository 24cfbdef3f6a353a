// What happens around every handler, in the order that the contract promises.

import { hash } from 'node:crypto';
import type { RawReply, ReplyKind, Route } from '@tillgate/contract';
import type { Base } from '../base.ts';
import type { PageOf } from '../db/paging.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import { Refusal, refuse } from '../runtime/refusal.ts';
import { MAX_JSON_BYTES, readBytes } from './body.ts';
import type { AnyHandler } from './call.ts';
import type { Caller, Guard } from './caller.ts';
import { type Attempt, answerFrom, committer, Replay } from './commit.ts';
import { type Exchange, send } from './exchange.ts';
import { DUPLICATE_WAIT_MS, watchDuplicates } from './idempotency/in-flight.ts';
import { idempotencyRecord } from './idempotency/records.ts';
import { type Input, inputReader } from './input.ts';

export interface Plugins {
  guard: Guard;
  /** Runs before the handler of each merchant's request. */
  beforeHandler(): Promise<void>;
}

type Serve = (exchange: Exchange, params: object) => Promise<void>;

/** JSON with its members in order, so that order and spacing do not make two requests differ. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return hash('sha256', value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  return `{${Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonical(Reflect.get(value, name))}`)}}`;
}

/** The contract ties each kind of reply to its handler's type, which `AnyHandler` has erased. */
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

function pauseOf({ settings }: Base, caller: Caller | undefined): Refusal | undefined {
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
    operation: String(operationId),
    target_id: params.id ?? null,
    parameters:
      sentBody instanceof Uint8Array ? { sha256: canonical(sentBody), bytes: sentBody.length } : Object(sentBody),
    request_id: requestId,
    source_ip: sourceIp,
    created_at: tx.now,
  });
}

/** A refusal from before the handler's commit gives way to a replay and to a pause, which the contract puts first. */
async function inOrder(attempt: Attempt, error: unknown): Promise<unknown> {
  if (attempt.hasCommitted || !(error instanceof Refusal)) return error;
  const { record, base } = attempt;
  const earlier = await record?.read();
  if (!record || !earlier || earlier.expires_at <= base.now())
    return error.cause === 'VALIDATION_ERROR' ? error : (attempt.pause ?? error);
  answerFrom(record, earlier);
  return refuse('IDEMPOTENCY_IN_PROGRESS');
}

export function createPipeline(
  base: Base,
  { guard, beforeHandler }: Plugins,
): (route: Route, handler: AnyHandler) => Serve {
  const duplicates = watchDuplicates(base.database);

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
        key && base.vault.digest(rules.handler + canonical([input.params, input.query, input.sentBody, scopes]));
      const owner = caller?.key.id ?? 'operator';
      const generation = caller?.credential.generation ?? 0;
      return {
        base,
        duplicates,
        merchantId,
        record:
          key && fingerprint && merchantId
            ? idempotencyRecord(base, {
                merchantId,
                owner,
                key,
                fingerprint,
                isSecret: rules.secretReply,
                generation,
              })
            : undefined,
        waitUntil: performance.now() + DUPLICATE_WAIT_MS,
        pause: pauseOf(base, caller),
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
      if (caller) await beforeHandler();
      const attempt = attemptOf(exchange, caller, input);
      if (attempt.pause && !rules.idempotent) throw attempt.pause;
      const call = Object.assign(input, caller, { requestId: exchange.requestId, refuse, commit: committer(attempt) });

      const handle = async (): Promise<unknown> => {
        try {
          // The call has passed the schemas from which its type is generated.
          return await handler(call as never);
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
