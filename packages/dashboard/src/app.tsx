import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { clientFor, keepSession, keptSession, SESSION_MS, type Session } from './session.ts';
import { Shell } from './shell.tsx';
import { SecretDialog } from './ui/dialog.tsx';
import { SignIn } from './views/sign-in.tsx';
import { type Workspace, WorkspaceContext } from './workspace.ts';

const NOTICE_MS = 6000;

/** Only a popover can stand above an open dialog. */
function raise(toast: HTMLElement | null): void {
  queueMicrotask(() => toast?.isConnected && toast.togglePopover(true));
}

export function App({ baseUrl }: { baseUrl: string }): VNode {
  const [session, setSession] = useState(keptSession);
  const [reason, setReason] = useState<string>();
  const [{ revision, notice }, setNews] = useState<{ revision: number; notice?: string }>({ revision: 0 });
  const [secret, reveal] = useState<string>();
  const client = useMemo(() => session && clientFor(baseUrl, session.token), [session]);

  function adopt(next: Session | undefined, why?: string): void {
    keepSession(next);
    setSession(next);
    setReason(why);
  }

  useEffect(() => {
    if (!session) return;
    const leftMs = session.startedAtMs + SESSION_MS - Date.now();
    const timer = setTimeout(() => adopt(undefined, 'A session lasts an hour. Sign in again.'), leftMs);
    return () => clearTimeout(timer);
  }, [session]);

  useEffect(() => {
    const timer = setTimeout(() => setNews((news) => ({ revision: news.revision })), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [revision]);

  const workspace: Workspace | undefined = session &&
    client && {
      baseUrl,
      client,
      session,
      revision,
      adopt,
      reveal,
      refresh: (text) => setNews((news) => ({ revision: news.revision + 1, notice: text })),
      signOut: (why) => adopt(undefined, why),
    };
  return (
    <WorkspaceContext.Provider value={workspace}>
      {workspace ? <Shell /> : <SignIn baseUrl={baseUrl} reason={reason} onSession={adopt} />}
      {secret && <SecretDialog secret={secret} onClose={() => reveal(undefined)} />}
      <div role="status">
        {notice && (
          <p key={revision} ref={raise} class="toast" popover="manual">
            {notice}
          </p>
        )}
      </div>
    </WorkspaceContext.Provider>
  );
}
