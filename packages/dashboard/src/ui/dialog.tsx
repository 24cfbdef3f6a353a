// The browser's own modal dialog, which traps the focus, closes on Escape and gives the focus back.
import type { RequestOptions } from '@tillgate/client';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { isUndecided, useAction } from '../action.ts';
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
  /** Makes the write, and says what was done. */
  submit(entries: Entries, options: RequestOptions): Promise<string | undefined>;
}

export function FormDialog({ title, verb, danger, submit, onClose, children }: FormDialogProps): VNode {
  const { refresh } = useWorkspace();
  const { isBusy, error, run } = useAction();

  function send(event: SubmitEvent): void {
    const entries = entriesOf(event);
    run(async (options) => {
      const notice = await submit(entries, options);
      onClose();
      refresh(notice);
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
        {error && (
          <Problem error={error}>
            {isUndecided(error) && (
              <p>It may have gone through. Sending it again from here, unchanged, cannot do it twice.</p>
            )}
          </Problem>
        )}
        <div class="actions">
          <Button disabled={isBusy} onClick={leave}>
            Back
          </Button>
          <button type="submit" class={`button ${danger ? 'danger' : 'primary'}`} aria-disabled={isBusy}>
            {isBusy ? 'Working…' : verb}
          </button>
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
