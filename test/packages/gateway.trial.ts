import { onTestFinished, test } from 'vitest';
import { expectWorkingGateway, newProject, tarball } from './project.ts';

async function expectTarballToServe(project) {
  await project.install(tarball('tillgate'));
  await expectWorkingGateway(project, '--postgres-bin', 'bundled');
}

test('the tillgate tarball installs, and serves', () => expectTarballToServe(newProject()));

// .ci/run names a folder that holds the current LTS release's `node` and `npm`.
test('the tillgate tarball installs, and serves, on the current LTS release of Node', async ({ expect, skip }) => {
  skip(!process.env.NODE_LTS_BIN, 'NODE_LTS_BIN is not set');
  const project = newProject(onTestFinished, process.env.NODE_LTS_BIN);
  expect(await project.run('node', '--print', 'process.execPath')).toContain(process.env.NODE_LTS_BIN);
  await expectTarballToServe(project);
});
