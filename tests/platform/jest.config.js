/** The main flows alone, on the Node.js that scripts/test-platform.js has chosen. */
module.exports = {
  ...require('../../jest.config.js'),
  rootDir: '../..',
  roots: ['<rootDir>/tests/platform'],
  testPathIgnorePatterns: [],
  testTimeout: 300_000,
}
