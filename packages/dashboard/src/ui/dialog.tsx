// The browser's own modal dialog, which traps the focus, closes on Escape and gives the focus back.
import type { RequestOptions } from '@tillgate/client';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { isMismatch, useAction } from '../action.ts';
import { useWorkspace } from '../workspace.ts';
import { type Entries, entriesOf } from './fields.tsx';
import { Icon } from './icons.tsx';
import { Button } from './page.tsx';
import { Problem } from './states.tsx';
import { Copyable } from './values.tsx';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

/** A `drawer` stands at the side. One that is `locked` cannot be closed. */
export function Dialog({
  title,
  onClose,
  drawer,
  locked,
  children,
}: DialogProps & { drawer?: boolean; locked?: boolean }): VNode {
  const id = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('form input, form select')?.focus();
    return () => dialog?.close();
  }, []);

  function cancel(event: Event): void {
    event.preventDefault();
    if (!locked || !event.cancelable) onClose();
  }

  return (
    <dialog ref={element} class={drawer ? 'drawer' : undefined} aria-labelledby={id} onCancel={cancel}>
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        <button type="button" class="quiet" aria-label="Close" disabled={locked} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      {children}
    </dialog>
  );
}

export interface FormDialogProps extends DialogProps {
  /** The words on the button. */
  verb: string;
  danger?: boolean;
  /** Names a write that must not happen twice even if the form is closed while its outcome is in doubt. */
  subject?: string;
  /** Makes the write, and says what was done. */
  submit(entries: Entries, options: RequestOptions): Promise<string | undefined>;
}

const IN_DOUBT = 'An attempt got no clear answer. It may have gone through. Sending from here cannot do it twice.';
const ARRIVED = 'The earlier attempt did arrive, with other values, so this one did nothing. Go back to see it.';

export function FormDialog({ title, verb, danger, subject, submit, onClose, children }: FormDialogProps): VNode {
  const { refresh } = useWorkspace();
  const { isBusy, isInDoubt, error, run } = useAction(subject);

  function send(event: SubmitEvent): void {
    const entries = entriesOf(event);
    run(async (options) => {
      const notice = await submit(entries, options);
      onClose();
      refresh(notice && isInDoubt ? `${notice} The attempts count as one.` : notice);
    });
  }

  /** A write that failed may still have left its mark. */
  function leave(): void {
    onClose();
    if (error) refresh();
  }

  return (
    <Dialog title={title} onClose={leave} locked={isBusy}>
      <form onSubmit={send}>
        {children}
        {error && <Problem error={error} />}
        {isInDoubt && (
          <p class="note" role="status">
            {isMismatch(error) ? ARRIVED : IN_DOUBT}
          </p>
        )}
        <div class="actions">
          <Button disabled={isBusy} onClick={leave}>
            Back
          </Button>
          <Button submits kind={danger ? 'danger' : 'primary'} isBusy={isBusy}>
            {isBusy ? 'Working…' : verb}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

/** A secret that the gateway will never show again. */
export function SecretDialog({ secret, onClose }: { secret: string; onClose(): void }): VNode {
  return (
    <Dialog title="Save the new secret" onClose={onClose}>
      <div class="stack">
        <p>Copy this secret now, and keep it on your server. It is shown only this once.</p>
        <p class="secret">
          <Copyable text={secret} name="secret" whole />
        </p>
        <div class="actions">
          <Button kind="primary" onClick={onClose}>
            I have saved it
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
