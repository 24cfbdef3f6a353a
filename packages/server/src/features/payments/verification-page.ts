// The page behind a `kyc_url` or a `verification_url` that the processor did not supply.

import type { RawReply } from '@tillgate/contract';
import type { Handlers } from '../../platform/feature.ts';
import { html, outcomePanel, renderPage } from '../../platform/pages/index.ts';
import type { Deps } from './deps.ts';
import type { CustomerRow } from './rows.ts';

type Outcome = Parameters<typeof outcomePanel>[0];
type Visitor = CustomerRow & { merchant_name: string };

const BY_TOKEN = `
  SELECT c.*, m.name AS merchant_name FROM customers c JOIN merchants m ON m.id = c.merchant_id WHERE verification_token = $1`;

const VERIFY = "UPDATE customers SET status = 'active', kyc_verified = true WHERE id = $1 AND status <> 'blocked'";

/** A path on whichever host the customer reached, under any prefix that the public URL has. */
export const localPath = ({ publicUrl }: Deps, path: string): string => new URL(publicUrl + path).pathname;

const readVisitor = async ({ database }: Deps, token: string): Promise<Visitor | undefined> =>
  (await database.query<Visitor>(BY_TOKEN, [token]))[0];

function outcomeOf(deps: Deps, visitor: Visitor | undefined): Outcome {
  if (!visitor)
    return {
      tone: 'quiet',
      icon: 'warning',
      heading: 'This link leads nowhere',
      text: 'Check that you copied all of it.',
    };
  const merchant = html`<bdi>${visitor.merchant_name}</bdi>`;
  if (visitor.status === 'blocked')
    return {
      tone: 'bad',
      icon: 'cross',
      heading: 'You cannot be verified here',
      text: html`Please contact ${merchant}.`,
    };
  if (visitor.status === 'active' && visitor.kyc_verified)
    return {
      tone: 'good',
      icon: 'check',
      heading: 'You are verified',
      text: html`Go back to ${merchant}, and pay again.`,
    };

  const heading = visitor.status === 'reverification_required' ? 'Verify your identity again' : 'Verify your identity';
  const why = html`Before <b><bdi>${visitor.email}</bdi></b> can pay ${merchant}, we need to check who you are.`;
  if (deps.options.mode === 'live') {
    const text = html`${why} Contact ${merchant} to arrange it, and give them the reference <code>${visitor.id}</code>.`;
    return { tone: 'quiet', icon: 'lock', heading, text };
  }
  const action = localPath(deps, `/sandbox/verify/${visitor.verification_token}`);
  const more = html`<form class="step" method="post" action="${action}"><button class="button">Complete verification</button></form>`;
  return { tone: 'quiet', icon: 'lock', heading, text: html`${why} The sandbox asks for no documents.`, more };
}

async function verificationPage(deps: Deps, token: string): Promise<RawReply> {
  const visitor = await readVisitor(deps, token);
  const outcome = outcomeOf(deps, visitor);
  const status = visitor ? 200 : 404;
  return renderPage(deps, { status, title: outcome.heading, style: 'payment', body: outcomePanel(outcome) });
}

export const verificationHandlers = {
  getVerificationPage: (deps, { params }) => verificationPage(deps, params.token),

  async completeSandboxVerification(deps, { params, refuse }) {
    const visitor = await readVisitor(deps, params.token);
    if (!visitor) throw refuse('NOT_FOUND');
    await deps.write({ merchants: [visitor.merchant_id] }, (tx) => tx.query(VERIFY, [visitor.id]));
    return verificationPage(deps, params.token);
  },
} satisfies Partial<Handlers<'payments', Deps>>;
