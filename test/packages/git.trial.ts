import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { expectWorkingGateway, newProject } from './project.ts';

test('the last commit installs from git, and serves', async () => {
  const project = newProject();
  await project.install(`git+${pathToFileURL(process.cwd())}`);
  await expectWorkingGateway(project);
});
