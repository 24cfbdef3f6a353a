/** How one part tells others of a change without knowing them. Subscribers run in turn, and their errors are the publisher's. */
export interface Topic<News extends unknown[]> {
  subscribe(subscriber: (...news: News) => unknown): void;
  publish(...news: News): Promise<void>;
}

export function createTopic<News extends unknown[]>(): Topic<News> {
  const subscribers: ((...news: News) => unknown)[] = [];
  return {
    subscribe: (subscriber) => void subscribers.push(subscriber),
    async publish(...news) {
      for (const subscriber of subscribers) await subscriber(...news);
    },
  };
}
