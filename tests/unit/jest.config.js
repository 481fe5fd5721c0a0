const base = require('../../jest.config.js')

/** The tests of logic alone. They need no build, and start no process. */
module.exports = {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/tests/unit'],
  setupFiles: [...base.setupFiles, '<rootDir>/tests/unit/no-processes.ts'],
  maxWorkers: 1,
}
