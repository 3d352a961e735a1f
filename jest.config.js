const project = {
  testEnvironment: 'node',
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        // Tests carry no annotations, so they are compiled but not type-checked.
        diagnostics: false,
        tsconfig: {
          target: 'ES2023',
          module: 'commonjs',
          moduleResolution: 'node10',
          isolatedModules: true,
          esModuleInterop: true,
          experimentalDecorators: true,
          useDefineForClassFields: false,
        },
      },
    ],
  },
  moduleNameMapper: { '^@haulplan/([a-z]+)$': '<rootDir>/libs/$1/src' },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
};

module.exports = {
  testTimeout: 60_000,
  projects: [{ ...project, displayName: 'unit', testMatch: ['<rootDir>/{apps,libs}/**/*.spec.ts'] }],
};
