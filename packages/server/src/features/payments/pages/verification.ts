// The page behind a `kyc_url` or a `verification_url` that the processor did not supply.

import type { RawReply } from '@tillgate/contract';
import { html, outcomePanel, renderPage } from '../../../platform/pages/index.ts';
import { type CustomerRow, findByVerificationToken } from '../customers/store.ts';
import type { Deps } from '../deps.ts';
import { localPath } from './local-path.ts';

type Outcome = Parameters<typeof outcomePanel>[0];

function outcomeOf(deps: Deps, customer: (CustomerRow & { merchant_name: string }) | undefined): Outcome {
  if (!customer)
    return {
      tone: 'quiet',
      icon: 'warning',
      heading: 'This link leads nowhere',
      text: 'Check that you copied all of it.',
    };
  const merchant = html`<bdi>${customer.merchant_name}</bdi>`;
  if (customer.status === 'blocked')
    return {
      tone: 'bad',
      icon: 'cross',
      heading: 'You cannot be verified here',
      text: html`Please contact ${merchant}.`,
    };
  if (customer.status === 'active' && customer.kyc_verified)
    return {
      tone: 'good',
      icon: 'check',
      heading: 'You are verified',
      text: html`Go back to ${merchant}, and pay again.`,
    };

  const heading = customer.status === 'reverification_required' ? 'Verify your identity again' : 'Verify your identity';
  const why = html`Before <b><bdi>${customer.email}</bdi></b> can pay ${merchant}, we need to check who you are.`;
  if (deps.options.mode === 'live') {
    const text = html`${why} Contact ${merchant} to arrange it, and give them the reference <code>${customer.id}</code>.`;
    return { tone: 'quiet', icon: 'lock', heading, text };
  }
  const action = localPath(deps.publicUrl, `/sandbox/verify/${customer.verification_token}`);
  const more = html`<form class="step" method="post" action="${action}"><button class="button">Complete verification</button></form>`;
  return { tone: 'quiet', icon: 'lock', heading, text: html`${why} The sandbox asks for no documents.`, more };
}

export async function verificationPage(deps: Deps, token: string): Promise<RawReply> {
  const customer = await findByVerificationToken(deps.database.query, { token });
  const outcome = outcomeOf(deps, customer);
  const status = customer ? 200 : 404;
  return renderPage(deps, { status, title: outcome.heading, style: 'payment', body: outcomePanel(outcome) });
}
