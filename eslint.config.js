import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['**/dist', '**/*.generated.js'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['{src,builders,themes}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // Imports point the way that data moves: src → builders → themes.
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            { target: './builders', from: './src' },
            { target: './themes', from: ['./src', './builders'] },
            { target: './builders/echarts', from: './builders/vchart' },
            { target: './builders/vchart', from: './builders/echarts' },
          ],
        },
      ],
    },
  },
  {
    files: ['playground/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // The playground is a user of the package, and sees only its entries.
      'no-restricted-imports': ['error', { patterns: [{ regex: '\\.\\./(src|builders|themes)/' }] }],
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
