// Type-checks this folder's files and those that it is given. `tsc -p` would also check all that they import.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const folder = dirname(fileURLToPath(import.meta.url));
const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
const { fileNames: own, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
const fileNames = [...own, ...process.argv.slice(2)];
const program = ts.createProgram(fileNames, options);
const faults = [
  ...errors,
  ...fileNames.flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name))),
];
process.stdout.write(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
process.exitCode = Number(faults.length > 0);
