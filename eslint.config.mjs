import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importsPlugin } from './scripts/lint/imports.mjs';

const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
);

export default defineConfig(
  globalIgnores(['**/dist/']),
  js.configs.recommended,
  typescript.configs.strict,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'no-eval': 'error' } },
  {
    files: ['src/**/*.ts'],
    plugins: { imports: importsPlugin },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'imports/no-circle': 'error',
      'imports/point-down': 'error',
      'imports/separate-features': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['src/model.ts', 'src/{model,table,pivot,sources,views,layout}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: domGlobals.map((name) => ({ name, message: 'This folder also runs in Node.' })),
          checkGlobalObject: true,
        },
      ],
      'no-restricted-imports': ['error', { patterns: ['lit', 'lit-*', '@lit/*'] }],
    },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ['demo/**/*.js'],
    languageOptions: { globals: { ...globals.browser, DataMatrix: 'readonly' } },
  },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
    // Chai asserts with properties, as in `expect(x).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['test/bench/adapters/*.js'], languageOptions: { globals: { SIZE_BUILD: 'readonly' } } },
);
