// The `tillgate` command, from a checkout. It runs in this process, so that signals reach it.
import { pathToFileURL } from 'node:url';
import { cliEntry, ensureBuilt } from './setup.mjs';

ensureBuilt();
await import(pathToFileURL(cliEntry).href);
