// npm runs this in its own clone when it installs Tillgate from git, and then packs what the build left.
import { ensureBuilt } from './setup.mjs';

// pnpm runs it too, at the end of the install that the build itself starts.
if (!/pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '')) ensureBuilt();
