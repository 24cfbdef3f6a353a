// The tests and benchmarks at the root import our own packages. The links are added here, not in package.json, because
// npm reads that file when it installs Tillgate from git, and refuses the `workspace:` protocol.
const LINKED = ['client', 'conformance', 'contract', 'rails', 'server'];

function readPackage(manifest) {
  if (manifest.name !== 'tillgate') return manifest;
  const links = Object.fromEntries(LINKED.map((name) => [`@tillgate/${name}`, 'workspace:*']));
  return { ...manifest, devDependencies: { ...manifest.devDependencies, ...links } };
}

module.exports = { hooks: { readPackage } };
