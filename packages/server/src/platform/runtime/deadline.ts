/** Settles as `work` does, or rejects with `timeout()` if that takes too long. The work itself goes on. */
export function withDeadline<T>(work: Promise<T>, timeoutMs: number, timeout: () => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(timeout()), timeoutMs);
    work.then(
      (value) => {
        clearTimeout(timer);
        resolve(value);
      },
      (error) => {
        clearTimeout(timer);
        reject(error);
      },
    );
  });
}
