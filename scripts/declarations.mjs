// The contract package is not published, so a tarball carries the declarations of all that its entry point reaches.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './setup.mjs';

const packages = join(root, 'packages');
const SPECIFIER = /(?<=from |import\()(['"])([^'"]+)\1/g;
// The contract's index also exports types for the server, which would bring Hono and zod with them.
const SERVER_ONLY = /^export type \{[^}]*\} from '[^']*\/(operations?|issues)\.ts';\n/gm;

/**
 * Writes them under `folder`/types, in the workspace's own layout, once for each of `extensions` (`ts`, `cts`). Throws if
 * they would import a package that is not among `dependencies`.
 */
export function writeDeclarations(entry, folder, extensions, dependencies) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const overrides = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, ...overrides }, root);
  const contract = ['src', 'generated'].flatMap((part) =>
    ts.sys.readDirectory(join(packages, 'contract', part), ['.ts']),
  );
  // A file that is reached only through node_modules is not emitted, so the contract's are named too.
  const program = ts.createProgram([...contract, entry], options);

  const files = new Set([entry]);
  for (const file of files) {
    let declared;
    program.emit(program.getSourceFile(file), (_, text) => {
      declared = text.replace(SERVER_ONLY, '');
    });
    for (const extension of extensions) {
      const text = declared.replace(SPECIFIER, (whole, _, specifier) => {
        if (specifier in dependencies) return whole;
        if (!/^(\.|@tillgate\/)/.test(specifier)) throw new Error(`${file} needs the types of ${specifier}`);
        const target = ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule.resolvedFileName;
        files.add(target);
        return `'./${relative(dirname(file), target).replace(/ts$/, extension.replace('ts', 'js'))}'`;
      });
      const output = join(folder, 'types', relative(packages, file).replace(/ts$/, `d.${extension}`));
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, text);
    }
  }
}
