import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['target/', 'src/it/'] },
  js.configs.recommended,
  {
    files: ['frontend/*/*.js', 'src/*/resources/*.js'],
    languageOptions: { sourceType: 'script', globals: globals.browser },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error', 'no-implicit-globals': 'error' },
  },
];
