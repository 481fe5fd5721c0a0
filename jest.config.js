// The project's own tests. Learners' solutions have their own configuration in solutions/.
/** Node.js can `require` these ES modules, and Jest cannot. */
const ES_MODULES = ['marked', 'p-map']

module.exports = {
  roots: ['<rootDir>/tests'],
  testRegex: '\\.test\\.tsx?$',
  testPathIgnorePatterns: ['/tests/browser/', '/tests/platform/', '/tests/fixtures/'],
  modulePathIgnorePatterns: ['/tests/fixtures/'],
  transform: {
    [`\\.tsx?$|/node_modules/(${ES_MODULES.join('|')})/.*\\.js$`]: [
      'ts-jest',
      { tsconfig: '<rootDir>/tests/tsconfig.json' },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`],
  setupFiles: ['<rootDir>/tests/support/no-terminal.ts'],
  // So that no test can come to depend on the one before it. `--seed` repeats an order.
  randomize: true,
  // Most tests wait for a child process, so the main process can share a core with a worker.
  maxWorkers: '100%',
  testTimeout: 120_000,
}
