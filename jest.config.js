/** The project's own tests. Learners' solutions have their own configuration in solutions/. */
module.exports = {
  roots: ['<rootDir>/tests'],
  testRegex: '\\.test\\.tsx?$',
  testPathIgnorePatterns: ['/tests/browser/', '/tests/platform/', '/tests/fixtures/'],
  modulePathIgnorePatterns: ['/tests/fixtures/'],
  transform: { '\\.tsx?$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }] },
  // Most tests wait for a child process, so the main process can share a core with a worker.
  maxWorkers: '100%',
  testTimeout: 120_000,
}
