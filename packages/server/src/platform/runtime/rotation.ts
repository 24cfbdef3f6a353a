// Secrets that are replaced with a grace period: those of API keys, and those of webhook endpoints.

export interface StoredSecret {
  sealed: string;
  /** Real time. Null for the current secret. */
  expires_at_ms: number | null;
}

/** Puts a new secret first. The earlier ones last for at most the grace period, which never lengthens one's life. */
export function rotated(sealed: string, earlier: StoredSecret[] = [], graceSeconds = 0): StoredSecret[] {
  // With no grace, no instance's clock may make the old secret seem alive.
  const endsMs = graceSeconds === 0 ? 0 : Date.now() + graceSeconds * 1000;
  const fading = earlier.map((old) => ({ ...old, expires_at_ms: Math.min(old.expires_at_ms ?? endsMs, endsMs) }));
  return [{ sealed, expires_at_ms: null }, ...fading];
}
