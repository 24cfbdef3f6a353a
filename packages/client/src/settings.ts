// Settings mostly come from the environment or are pasted, so a mistake in one is named before any request is made.
import { errorLayouts } from '@tillgate/contract/generated/client';

interface Settings {
  baseUrl?: unknown;
  apiKey?: string | undefined;
  sign?: boolean;
  errorProfile?: string;
}

/** No message quotes `apiKey` or `baseUrl`, which may hold a secret. */
export function checkSettings({ baseUrl, apiKey, sign, errorProfile = 'standard' }: Settings = {}): void {
  if (typeof baseUrl !== 'string' || !/^\s*https?:\/\/\S/i.test(baseUrl))
    throw new TypeError(
      "baseUrl must be the gateway's address, with http:// or https://, as in http://127.0.0.1:8080.",
    );
  const secret = apiKey?.trim() ?? '';
  if (/[^ -~]/.test(secret))
    throw new TypeError(
      'apiKey has a line break, or a character that no key has, such as a curly quote. Copy it again.',
    );
  if (sign && secret.startsWith('eyJ'))
    throw new TypeError("Signing needs a key's secret. With a token, leave out `sign`.");
  if (!Object.hasOwn(errorLayouts, errorProfile))
    throw new TypeError(`errorProfile must be one of ${Object.keys(errorLayouts).join(', ')}.`);
}
