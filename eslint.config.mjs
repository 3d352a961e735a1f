import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import jest from 'eslint-plugin-jest';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.spec.ts', '**/testing/**', 'test/**'];
const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const apps = { regex: '(^|/)apps/', message: 'Apps import libs, never the reverse.' };
const bullmq = { regex: '^(bullmq|ioredis|@nestjs/bullmq)', message: 'Only libs/queue knows BullMQ.' };

export default defineConfig(
  { ignores: ['dist', 'coverage', 'libs/store/src/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: tests,
    extends: [typescript.configs.recommended, jest.configs['flat/recommended']],
    rules: { 'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*'] }] },
  },
  {
    // DTOs and views are classes only so that decorators can describe them: their values are plain data.
    files: ['apps/**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
    },
  },
  { files: ['apps/**'], rules: forbidImports(bullmq) },
  {
    files: ['apps/console/src/**'],
    rules: forbidImports({
      regex: '^(@haulplan|node:)|/(api|worker|cli)/src/',
      allowTypeImports: true,
      message: 'The console runs in a browser, and shares only types with the server.',
    }),
  },
  { files: ['libs/**'], rules: forbidImports(apps, bullmq) },
  { files: ['libs/queue/**'], rules: forbidImports(apps) },
  {
    files: ['libs/planning/**'],
    ignores: tests,
    rules: forbidImports(apps, {
      regex: '^(?!\\.|@haulplan/solver$)',
      message: 'libs/planning is pure: it imports the solver and nothing else.',
    }),
  },
  {
    files: ['libs/solver/**'],
    ignores: tests,
    rules: forbidImports(apps, { regex: '^(?!\\.)', message: 'The solver has no dependencies.' }),
  },
);
