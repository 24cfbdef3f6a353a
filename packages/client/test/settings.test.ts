import { expect, test } from 'vitest';
import { createClient } from '../src/index.ts';

const baseUrl = 'http://127.0.0.1:8080';

test.for([
  [undefined, 'baseUrl'],
  [{ baseUrl: '' }, 'baseUrl'],
  [{ baseUrl: 'localhost:8080' }, 'baseUrl'],
  [{ baseUrl, apiKey: '“tg_hidden”' }, 'apiKey'],
  [{ baseUrl, apiKey: 'tg_hidden\nrest' }, 'apiKey'],
  [{ baseUrl, apiKey: 'eyJhidden', sign: true }, 'Signing'],
  [{ baseUrl, errorProfile: 'Traced' }, 'errorProfile'],
])('a wrong setting is named at once, and no secret is quoted: %j', ([settings, name]) => {
  expect(() => createClient(settings)).toThrow(new RegExp(`^${name}(?![^]*hidden)`));
});

test('a key as read from a file, with a byte-order mark and a line end, is sent clean', async () => {
  const fetch = async (_url, { headers }) => Response.json({ success: true, data: headers.get('Authorization') });
  expect(await createClient({ baseUrl, apiKey: '\ufefftg_key\r\n', fetch }).ping()).toBe('Bearer tg_key');
});
