import type { Command } from 'commander';
import { ach } from './ach.ts';
import { approvals } from './approvals.ts';
import { audit } from './audit.ts';
import { call } from './call.ts';
import { check } from './check.ts';
import { custody } from './custody.ts';
import { customers } from './customers.ts';
import { doctor } from './doctor.ts';
import { init } from './init.ts';
import { keys } from './keys.ts';
import { listen } from './listen.ts';
import { matches } from './matches.ts';
import { merchants } from './merchants.ts';
import { offers } from './offers.ts';
import { orders } from './orders.ts';
import { serve } from './serve.ts';
import { settlements } from './settlements.ts';
import { switches } from './switches.ts';
import { trigger } from './trigger.ts';

export const commands: ((program: Command) => void)[] = [
  serve,
  init,
  doctor,
  merchants,
  keys,
  switches,
  approvals,
  audit,
  custody,
  matches,
  offers,
  orders,
  customers,
  settlements,
  ach,
  call,
  listen,
  trigger,
  check,
];
