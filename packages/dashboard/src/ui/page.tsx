import type { ComponentChildren, VNode } from 'preact';
import { useWorkspace } from '../workspace.ts';
import { Icon, type IconName } from './icons.tsx';

interface Titled {
  title: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Page({ title, lead, actions, children }: Titled & { lead: string }): VNode {
  const { refresh } = useWorkspace();
  return (
    <>
      <div class="page-head">
        <div>
          <h1 tabIndex={-1}>{title}</h1>
          <p class="lead">{lead}</p>
        </div>
        <div class="actions">
          <button type="button" class="button" aria-label="Refresh" title="Refresh" onClick={() => refresh()}>
            <Icon name="refresh" />
          </button>
          {actions}
        </div>
      </div>
      {children}
    </>
  );
}

export function Card({ title, actions, children }: Titled): VNode {
  return (
    <section class="card">
      <div class="card-head">
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

interface ButtonProps {
  kind?: 'primary' | 'danger';
  icon?: IconName;
  disabled?: boolean;
  /** Looks disabled, but keeps the focus. */
  isBusy?: boolean;
  /** Sends the form that it is in. */
  submits?: boolean;
  onClick?(): void;
  children: ComponentChildren;
}

export function Button({ kind, icon, disabled, isBusy, submits, onClick, children }: ButtonProps): VNode {
  // The gateway may answer between the two halves of a double click, and the second would then be a new write.
  const click = (event: MouseEvent): void => (event.detail > 1 ? event.preventDefault() : onClick?.());
  return (
    <button
      type={submits ? 'submit' : 'button'}
      class={`button ${kind ?? ''}`}
      disabled={disabled}
      aria-disabled={isBusy}
      onClick={click}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
