const base = require('../../jest.config.js')

/** These need Chromium, so `npm test` leaves them out. */
module.exports = {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/tests/browser'],
  testPathIgnorePatterns: [],
  maxWorkers: 1,
  testTimeout: 240_000,
}
