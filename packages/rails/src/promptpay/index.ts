// Thailand's instant bank transfers: the ids that name a payee, and the text of the QR code that a payer scans.
import generatePayload from 'promptpay-qr';

const THAI_ZERO = 0x0e50;
// The 0 of the national form often stays behind the country code, as in +66 (0)81.
const MOBILE = /^(?:0|(?:\+|00)?660?)([689][0-9]{8})$/;

function hasCheckDigit(taxId: string): boolean {
  const sum = [...taxId.slice(0, 12)].reduce((total, digit, place) => total + Number(digit) * (13 - place), 0);
  return (11 - (sum % 11)) % 10 === Number(taxId[12]);
}

/** Reads a mobile number or a tax id as a person types it, into plain digits; or says which it fails to be. */
export function parsePromptpayId(text: string): { id: string } | { fault: 'promptpay_id' | 'tax_id' } {
  const compact = text
    .normalize('NFKC')
    .replace(/[๐-๙]/g, (digit) => String(digit.charCodeAt(0) - THAI_ZERO))
    .replace(/[\s\p{Pd}\p{Cf}().]/gu, '');
  const [, subscriber] = MOBILE.exec(compact) ?? [];
  if (subscriber) return { id: `0${subscriber}` };
  if (!/^[0-9]{13}$/.test(compact)) return { fault: 'promptpay_id' };
  return hasCheckDigit(compact) ? { id: compact } : { fault: 'tax_id' };
}

/** `satang` has at most 12 digits, as the payload's field does, so the library's float prints it exactly. */
export const promptpayPayload = (id: string, satang: bigint): string =>
  generatePayload(id, { amount: Number(satang) / 100 });
