import type { Client, RequestOptions } from '@tillgate/client';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../action.ts';
import { useWorkspace } from '../workspace.ts';
import { FormDialog, type FormDialogProps } from './dialog.tsx';
import type { Entries } from './fields.tsx';
import type { IconName } from './icons.tsx';
import { Button } from './page.tsx';
import { Problem } from './states.tsx';

export interface TaskProps {
  /** The words on the button. */
  verb: string;
  icon?: IconName;
  kind?: 'primary';
  /** With this, the button opens a form, which holds the children. Without it, the button acts at once. */
  form?: Pick<FormDialogProps, 'title' | 'verb' | 'danger' | 'subject'>;
  children?: ComponentChildren;
  /** Makes the write, and says what was done. */
  run(client: Client, options: RequestOptions, entries: Entries): Promise<string | undefined>;
}

const NO_ENTRIES: Entries = { text: () => '', all: () => [] };

/** A button that changes something. While `hidden`, a form that is already open stays open. */
export function Task({ verb, icon, kind, form, children, run, hidden }: TaskProps & { hidden?: boolean }): VNode {
  const { client, refresh } = useWorkspace();
  const [isAsking, setAsking] = useState(false);
  const action = useAction();
  const start = (): unknown =>
    form ? setAsking(true) : action.run(async (options) => refresh(await run(client, options, NO_ENTRIES)));
  return (
    <>
      {!hidden && (
        <Button icon={icon} kind={kind} disabled={action.isBusy} onClick={start}>
          {verb}
        </Button>
      )}
      {action.error && <Problem error={action.error} />}
      {form && isAsking && (
        <FormDialog
          {...form}
          submit={(entries, options) => run(client, options, entries)}
          onClose={() => setAsking(false)}
        >
          {children}
        </FormDialog>
      )}
    </>
  );
}
