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
          <p>{lead}</p>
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
  onClick(): void;
  children: ComponentChildren;
}

export function Button({ kind, icon, children, ...rest }: ButtonProps): VNode {
  return (
    <button type="button" class={`button ${kind ?? ''}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
