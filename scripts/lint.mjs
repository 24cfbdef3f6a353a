import { ensureInstalled, run } from './setup.mjs';

ensureInstalled();
run(process.execPath, ['--import', 'tsx', 'packages/codegen/src/bin/generate.ts', '--check']);
run(process.execPath, ['--import', 'tsx', 'packages/server/tools/generate.ts', '--check']);
run('node_modules/.bin/biome', ['check', '--error-on-warnings']);
run('node_modules/.bin/tsc', []);
