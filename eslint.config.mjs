import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import jest from 'eslint-plugin-jest';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noCycles from './scripts/no-cycles.mjs';

const tests = ['**/*.spec.ts', '**/testing/**', 'test/**'];
const ENGINE = 'libs/*/{engine,checker}/**/*.ts';
const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const apps = { regex: '(^|/)apps/', message: 'Apps import libs, never the reverse.' };
const bullmq = { regex: '^(bullmq|ioredis|@nestjs/bullmq)', message: 'Only libs/queue knows BullMQ.' };
const pairedDeclaration = {
  selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
  message: 'Declare one name at a time.',
};

/** A folder of libs/planning may import only those before it. */
const PLANNING_LAYERS = ['model', 'costs', 'crews', 'allocation', 'routes', 'explanations', 'replans'];

/** The libs that know no server, each with all that it may import besides its own files. */
const PURE_LIBS = {
  solver: [],
  routing: ['@haulplan/solver$', 'node:'],
  travel: ['node:'],
  planning: ['@haulplan/(solver|routing|travel)$', 'node:util$'],
  contracts: ['@haulplan/(solver|routing|planning)$', 'class-validator', 'cron-parser', 'luxon'],
};
const beyond = (lib) => ({
  regex: `^(?!${['\\.', ...PURE_LIBS[lib]].join('|')})`,
  allowTypeImports: lib === 'contracts',
  message: `libs/${lib} is pure: PURE_LIBS lists what it may import.`,
});

export default defineConfig(
  { ignores: ['dist', 'coverage', 'libs/*/src/generated'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-restricted-syntax': ['error', pairedDeclaration] },
  },
  {
    files: ['**/*.{ts,mts,tsx}'],
    ignores: [...tests, ENGINE],
    extends: [typescript.configs.strictTypeChecked],
    plugins: { local: { rules: { 'no-cycles': noCycles } } },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'local/no-cycles': 'error',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // AssemblyScript has its own types, which its compiler checks. It narrows fewer of them than TypeScript does.
    files: [ENGINE],
    extends: [typescript.configs.strict],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', 'no-loss-of-precision': 'off' },
  },
  {
    files: tests,
    extends: [typescript.configs.recommended, jest.configs['flat/recommended']],
    rules: { 'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*'] }] },
  },
  {
    // DTOs, views and settings are classes only so that decorators can refer to them: their values are plain data.
    files: ['apps/**/*.{ts,tsx}', 'libs/{config,contracts,dispatch,store,tables}/**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
    },
  },
  { files: ['apps/**'], rules: forbidImports(bullmq) },
  {
    files: ['apps/console/src/**'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process'],
      ...forbidImports({
        regex: '^(@haulplan|node:)|/(api|worker|cli)/src/',
        allowTypeImports: true,
        message: 'The console runs in a browser, and shares only types with the server.',
      }),
    },
  },
  { files: ['libs/**'], rules: forbidImports(apps, bullmq) },
  { files: ['libs/queue/**'], rules: forbidImports(apps) },
  ...Object.keys(PURE_LIBS).map((lib) => ({
    files: [`libs/${lib}/src/**`],
    ignores: tests,
    rules: forbidImports(apps, beyond(lib)),
  })),
  {
    files: ['libs/routing/src/checker/**'],
    ignores: tests,
    rules: forbidImports({
      regex: '^(?!\\./|node:util$)',
      allowTypeImports: true,
      message: 'The checker shares no code with the search.',
    }),
  },
  ...PLANNING_LAYERS.map((layer, at) => ({
    files: [`libs/planning/src/${layer}/**`],
    ignores: tests,
    rules: forbidImports(apps, beyond('planning'), {
      regex: `\\.\\./(${[...PLANNING_LAYERS.slice(at + 1), 'solve$'].join('|')})`,
      message: 'Imports in libs/planning run one way: see PLANNING_LAYERS.',
    }),
  })),
);
