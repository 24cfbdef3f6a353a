import { toUri } from '@tillgate/contract/uri';
import { expect, test } from 'vitest';

test.each([
  ['HTTPS://Shop.example:443/a%20b', 'HTTPS://Shop.example:443/a%20b'],
  [' https://shop.example/café?q=a b|c#ü\n', 'https://shop.example/caf%C3%A9?q=a%20b%7Cc#%C3%BC'],
  ['https://bücher.example/caf%C3%A9/é', 'https://xn--bcher-kva.example/caf%C3%A9/%C3%A9'],
  ['https://shop.example/a\nb', undefined],
  ['https://shop.example\\@other.example/', undefined],
  ['shop.example/café', undefined],
])('the URL %j is read as %j', (given, expected) => expect(toUri(given)).toBe(expected));
