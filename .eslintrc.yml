root: true
extends: eslint:recommended
env: {browser: true, es6: true}
parserOptions: {ecmaVersion: 2018, sourceType: module}
rules:
  eqeqeq: error
  max-len: [error, 120]
  no-eval: error
  prefer-const: error
  require-atomic-updates: off  # pages check themselves that an answer is still wanted
  # Data must stay text.
  no-restricted-properties: [error, {property: innerHTML}, {property: outerHTML}, {property: insertAdjacentHTML}]
