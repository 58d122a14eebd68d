import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, from the bottom up. Each may import only from those before it. */
const LAYERS = [
  'mechanisms',
  'pacing',
  'core',
  'outside',
  'words',
  'files',
  'db',
  'tenants',
  'advertisers',
  'campaigns',
  'slots',
  'catalog',
  'bids',
  'imports',
  'billing',
  'auctions',
  'events',
  'serving',
  'reports',
  'analysis',
  'archive',
  'background',
  'threads',
  'graphql',
  'server',
  'demo',
  'cli',
];

const SERVING_LAYERS = ['market', 'sale', 'events', 'commit'].map((folder) => `serving/${folder}`);

const oneWayImports = [LAYERS, SERVING_LAYERS].flatMap((layers) =>
  layers.slice(0, -1).map((layer, index) => ({
    target: `./src/${layer}`,
    from: layers.slice(index + 1).map((above) => `./src/${above}`),
  })),
);

export default defineConfig(
  globalIgnores(['dist', '**/generated', '.candor']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'web/src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked, importX.flatConfigs.typescript],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { zones: oneWayImports }],
    },
  },
  {
    files: ['src/mechanisms/**', 'src/pacing/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]', message: 'This folder stands alone.' }] }],
    },
  },
  {
    files: ['web/src/**'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
  },
);
