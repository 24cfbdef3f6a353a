import { breakingChanges } from '../diff.ts';
import { workspace } from '../redocly/cli.ts';
import { command } from './command.ts';

await command(() => {
  const [ref] = process.argv.slice(2);
  if (!ref) throw new Error('Usage: npm run contract:diff -- <git ref>');
  const breaks = breakingChanges(workspace, ref);
  if (breaks.length > 0)
    throw new Error(`The contract breaks clients of ${ref}:\n${breaks.map((line) => `- ${line}`).join('\n')}`);
  console.log(`Nothing in the contract breaks a client of ${ref}.`);
});
