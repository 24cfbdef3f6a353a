// A mailbox as RFC 5321 has it, with the international characters of RFC 6531. Its domain must have a dot, because
// `jane@example` is a slip far more often than it is an address.
import { z } from 'zod';

/** Any visible character beyond ASCII, and the joiners that Persian and Indic words need. */
const INTERNATIONAL = /[^\p{ASCII}\p{C}\p{Z}]|\u200c|\u200d/u.source;
const ATOM = `(?:[\\w!#$%&'*+/=?^\`{|}~-]|${INTERNATIONAL})+`;
const QUOTED = `"(?:[ !#-[\\]-~]|\\\\[ -~]|${INTERNATIONAL})+"`;
const LOCAL_PART = new RegExp(`^(?:${ATOM}(?:\\.${ATOM})*|${QUOTED})$`, 'u');
const LABEL = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}·・׳״་-]|\u200c|\u200d)*$/u;

function isDomain(domain: string): boolean {
  const [, isIpv6, address] = /^\[(IPv6:)?(.+)\]$/i.exec(domain) ?? [];
  if (address) return (isIpv6 ? z.ipv6() : z.ipv4()).safeParse(address).success;
  const labels = domain.split('.');
  return labels.length > 1 && labels.every((label) => LABEL.test(label)) && /\.\p{L}[^.]+$/u.test(domain);
}

export function isEmailAddress(text: string): boolean {
  const at = text.lastIndexOf('@');
  return at > 0 && LOCAL_PART.test(text.slice(0, at)) && isDomain(text.slice(at + 1));
}
