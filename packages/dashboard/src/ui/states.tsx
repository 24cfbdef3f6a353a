// What stands in for data: while it loads, when there is none, and when it cannot be had.
import { TillgateError } from '@tillgate/client';
import type { ComponentChildren, VNode } from 'preact';
import type { Loaded } from '../loading.ts';
import { Icon, type IconName } from './icons.tsx';
import { Copyable } from './values.tsx';

function explain(error: Error): string {
  if (!(error instanceof TillgateError)) return error.message;
  if (error.code === 'INVALID_SIGNATURE' || error.code === 'INVALID_API_KEY')
    return 'That is not the secret of a key on this gateway.';
  if (error.code === 'RATE_LIMITED') return `${error.message}. Try again in ${error.details.retry_after} seconds.`;
  if (error.code === 'MISSING_SCOPE') return `${error.message}. It needs ${error.details?.required}.`;
  // The gateway's own words for these are about the Idempotency-Key, which is this page's business and not its reader's.
  if (error.code === 'INTERNAL_ERROR' || error.code === 'UNCLASSIFIED_ERROR')
    return 'The gateway failed. Try again, and report the request id if it fails again.';
  if (error.code === 'SERVICE_UNAVAILABLE') return 'The gateway cannot answer now. Try again shortly.';
  if (error.code === 'IDEMPOTENCY_IN_PROGRESS') return 'The first attempt is still running. Try again shortly.';
  return error.message;
}

export function Problem({ error, children }: { error: Error; children?: ComponentChildren }): VNode {
  const { code, requestId } = error instanceof TillgateError ? error : { code: undefined, requestId: undefined };
  return (
    <div class="problem" role="alert">
      <Icon name="alert" />
      <div>
        <p>{explain(error)}</p>
        {code && (
          <p class="trace">
            <code>{code}</code>
            {requestId && <Copyable text={requestId} name="request id" whole />}
          </p>
        )}
        {children}
      </div>
    </div>
  );
}

export function Empty({
  icon,
  title,
  children,
}: {
  icon: IconName;
  title: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

/** Shows `children` once there is a value, and under it any error, with a way to try again. */
export function Await<Value>({
  loaded,
  children,
}: {
  loaded: Loaded<Value>;
  children(value: Value): ComponentChildren;
}): VNode {
  const { value, error, retry } = loaded;
  return (
    <>
      {value !== undefined && children(value)}
      {value === undefined && !error && (
        <div class="skeleton" role="status" aria-label="Loading">
          <i />
          <i />
          <i />
          <i />
        </div>
      )}
      {error && (
        <Problem error={error}>
          <button type="button" class="button" onClick={retry}>
            Try again
          </button>
        </Problem>
      )}
    </>
  );
}
