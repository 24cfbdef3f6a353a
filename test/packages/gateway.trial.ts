import { test } from 'vitest';
import { expectWorkingGateway, newProject, tarball } from './project.ts';

test('the tillgate tarball installs, and serves', async () => {
  const project = newProject();
  await project.install(tarball('tillgate'));
  await expectWorkingGateway(project, '--postgres-bin', 'bundled');
});
