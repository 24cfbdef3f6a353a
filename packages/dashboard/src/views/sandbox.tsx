import type { VNode } from 'preact';
import { Page } from '../ui/page.tsx';

export function Sandbox(): VNode {
  return (
    <Page title="Sandbox" lead="x">
      x
    </Page>
  );
}
