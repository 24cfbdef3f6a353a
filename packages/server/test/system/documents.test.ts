import { expect, onTestFinished, test } from 'vitest';
import { testGateway } from '../../../../test/support/gateway.ts';
import { startProxy } from '../../../../test/support/proxy.ts';

test('the contract and the Postman collection name the public URL, with its path', async () => {
  const publicUrl = `${await startProxy(undefined, () => ({ status: 204 }))}/shop/pay`;
  const { probe, stop } = await testGateway({ publicUrl: `${publicUrl}/` });
  onTestFinished(stop);
  for (const path of ['/openapi.json', '/openapi.json?profile=flat'])
    expect((await probe.send('GET', path)).body.servers.map(({ url }) => url)).toEqual([publicUrl]);
  expect((await probe.send('GET', '/postman.json')).body.variable).toContainEqual({ key: 'baseUrl', value: publicUrl });
});
