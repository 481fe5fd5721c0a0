/** The tests of logic alone. They need no build, and start no process. */
module.exports = {
  ...require('../../jest.config.js'),
  rootDir: '../..',
  roots: ['<rootDir>/tests/unit'],
  setupFiles: ['<rootDir>/tests/unit/no-processes.ts'],
  maxWorkers: 1,
}
