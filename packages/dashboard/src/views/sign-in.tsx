import type { VNode } from 'preact';
import { useAction } from '../action.ts';
import { openSession, type Session } from '../session.ts';
import { entriesOf, Field } from '../ui/fields.tsx';
import { Brand } from '../ui/icons.tsx';
import { Button } from '../ui/page.tsx';
import { Problem } from '../ui/states.tsx';

interface SignInProps {
  baseUrl: string;
  /** Why the last session ended, unless the merchant ended it. */
  reason: string | undefined;
  onSession(session: Session): void;
}

export function SignIn({ baseUrl, reason, onSession }: SignInProps): VNode {
  const { isBusy, error, run } = useAction();

  function submit(event: SubmitEvent): void {
    const secret = entriesOf(event).text('secret');
    run(async () => onSession(await openSession(baseUrl, secret)));
  }

  return (
    <main class="sign-in">
      <Brand />
      <form class="card" onSubmit={submit}>
        <h1>Sign in</h1>
        {reason && !error && (
          <p class="note" role="status">
            {reason}
          </p>
        )}
        <Field label="API key" name="secret" placeholder="tg_…" secret />
        {error && <Problem error={error} />}
        <Button submits kind="primary" isBusy={isBusy}>
          {isBusy ? 'Signing in…' : 'Sign in'}
        </Button>
      </form>
      <p>Your key is swapped for a token that lasts an hour, in this tab only. The key itself is never stored.</p>
    </main>
  );
}
