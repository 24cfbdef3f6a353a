import { unescape as percentDecode } from 'node:querystring';

/** Takes `user:password@` out of a URL, and gives it as the value of an Authorization header. */
export function splitBasicAuth(text: string): { url: string; authorization?: string } {
  const url = new URL(text);
  if (!url.username && !url.password) return { url: text };
  const login = Buffer.from(percentDecode(`${url.username}:${url.password}`));
  url.username = '';
  url.password = '';
  return { url: url.href, authorization: `Basic ${login.toString('base64')}` };
}
