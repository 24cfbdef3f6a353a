// Reads a database URL as people paste it. No message here quotes the URL, because it holds a password.
import { StartupError } from '../runtime/startup-error.ts';

const SCHEME = /^[a-z][a-z0-9+.-]*:\/\//i;
/** An `@` after one of these is part of the parameter's value. */
const PARAMETER = /[?&](user|password|host|options|(fallback_)?application_name|ssl[a-z]*)=/;
const HOST_AND_DATABASE = /^(\[[\da-f:.]+\]|[^:/#@[\]\s]*)(:\d{0,5})?(\/.*)?$/i;

/** Keeps `PGSSLMODE`, `PGOPTIONS` and the like, which the driver would read, away from the embedded PostgreSQL. */
export const ignoringPgVariables = (url: string): string =>
  `${url}?sslmode=disable&sslnegotiation=postgres&replication=false&client_encoding=utf8&options=%20`;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A % that starts no escape stands for itself. Beside one, the driver reads only escapes of two digits.
    return text.replace(/%[0-7]\d/g, decodeURIComponent);
  }
}

/** Where the `@` after the user and the password is, or -1. The password may hold any character. */
function endOfLogin(text: string): number {
  const [beforeParameters = ''] = text.split(PARAMETER);
  const [, authority] = /^([^/?#]*(?:@[^/?#]*|:\d+)|[^/?#:]*)\/[^/?#]*$/.exec(beforeParameters) ?? [];
  return (authority ?? beforeParameters).lastIndexOf('@');
}

/** Splits a URL into its parameters and the rest, in which the user and the password are percent-encoded. */
export function parseDatabaseUrl(url: string): { address: string; parameters: URLSearchParams } {
  const [scheme = ''] = SCHEME.exec(url.trim()) ?? [];
  const rest = url.trim().slice(scheme.length);
  const at = scheme ? endOfLogin(rest) : -1;
  const [, place = '', query] = /^([^?]*)\??(.*)$/s.exec(rest.slice(at + 1)) ?? [];
  const [user = '', ...password] = rest.slice(0, Math.max(at, 0)).split(':');
  const login = [user, password.join(':')].map((part) => encodeURIComponent(decode(part))).join(':');
  const isValid = scheme
    ? HOST_AND_DATABASE.test(place) && URL.canParse(scheme + place.replace(/^(?=:)/, 'host'))
    : /^(\/|socket:)/.test(place);
  if (!isValid) {
    throw new StartupError(
      'The database URL must have the form postgres://user:password@host:5432/database, with one host. In the password, write # as %23, % as %25, / as %2F, ? as %3F and @ as %40.',
    );
  }
  return { address: at < 0 ? scheme + place : `${scheme}${login}@${place}`, parameters: new URLSearchParams(query) };
}
