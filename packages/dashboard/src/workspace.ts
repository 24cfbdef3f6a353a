import type { Client } from '@tillgate/client';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Session } from './session.ts';

/** What every view is given once a merchant has signed in. */
export interface Workspace {
  baseUrl: string;
  client: Client;
  session: Session;
  /** Rises when what is on screen should be read again. */
  revision: number;
  /** Reads everything again, and shows the notice if there is one. */
  refresh(notice?: string): void;
  /** Shows a new secret, which stays on screen even if the session ends. */
  reveal(secret: string): void;
  /** Goes on under a newer token. */
  adopt(session: Session): void;
  signOut(reason?: string): void;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export const useWorkspace = (): Workspace => useContext(WorkspaceContext) as Workspace;
