// What this tab keeps across a reload. Where the browser blocks storage, nothing is kept, and nothing fails.

export function kept<Value>(name: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(`tillgate.${name}`) ?? '');
  } catch {
    return undefined;
  }
}

export function keep(name: string, value: unknown): void {
  try {
    if (value === undefined) sessionStorage.removeItem(`tillgate.${name}`);
    else sessionStorage.setItem(`tillgate.${name}`, JSON.stringify(value));
  } catch {
    // It then lasts only while it is on screen.
  }
}
