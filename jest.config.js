const project = {
  testEnvironment: 'node',
  transform: {
    '\\.ts$|saxen.*\\.js$': [
      'ts-jest',
      {
        // Tests carry no annotations, so they are compiled but not type-checked.
        diagnostics: false,
        tsconfig: {
          target: 'ES2023',
          module: 'commonjs',
          moduleResolution: 'node10',
          isolatedModules: true,
          allowJs: true,
          esModuleInterop: true,
          experimentalDecorators: true,
          useDefineForClassFields: false,
        },
      },
    ],
  },
  // saxen is an ES module, which Jest cannot load as it is.
  transformIgnorePatterns: ['/node_modules/(?!saxen/)'],
  moduleNameMapper: { '^@haulplan/([a-z]+)$': '<rootDir>/libs/$1/src', '^(\\..*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
};

// Reading a global is slow in Jest's sandbox, and hot loops read these. Injected, they are local variables.
// Date is left out, since fake timers could not replace it.
const HOT_GLOBALS = [
  'Infinity',
  'Math',
  'Number',
  'BigInt',
  'String',
  'Object',
  'Array',
  'Map',
  'Set',
  'Float64Array',
  'Int32Array',
];

module.exports = {
  testTimeout: 60_000,
  // Each end-to-end file runs several processes of its own.
  maxWorkers: 2,
  projects: [
    {
      ...project,
      displayName: 'unit',
      testMatch: ['<rootDir>/{apps,libs}/**/*.spec.ts'],
      sandboxInjectedGlobals: HOT_GLOBALS,
    },
    {
      ...project,
      displayName: 'e2e',
      testMatch: ['<rootDir>/test/**/*.e2e.spec.ts'],
      globalSetup: '<rootDir>/test/support/global-setup.mjs',
      globalTeardown: '<rootDir>/test/support/global-teardown.mjs',
    },
  ],
};
