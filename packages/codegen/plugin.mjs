// Redocly loads plugins as JavaScript; this hands it ours, which is TypeScript.
import { tsImport } from 'tsx/esm/api';

export default (await tsImport('./src/redocly/plugin.ts', import.meta.url)).plugin;
