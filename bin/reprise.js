#!/usr/bin/env node
// Old syntax on purpose: an old Node.js must get as far as the message.
require('./node-version.js').checkNodeVersion()
require('./failure.js').exitOnFailure()

var fs = require('fs')
var path = require('path')

// Only a checkout has scripts/. An installed package comes built.
var setUp = path.join(__dirname, '..', 'scripts', 'set-up.js')
if (fs.existsSync(setUp)) require(setUp).setUp()

if (!fs.existsSync(path.join(__dirname, '..', 'dist'))) {
  console.error(
    'Reprise was installed without being built. Install it again, with scripts allowed.',
  )
  process.exit(2)
}

var main = require.resolve('../dist/cli/main.js')
// Source maps need Node's own way of loading.
if (process.env.REPRISE_DEBUG) process.setSourceMapsEnabled(true)
else {
  var role = 'command-' + (process.argv[2] || '').replace(/[^a-z]/g, '')
  var saveCodeCache = require('./code-cache.js').preload(main, role)
  process.on('exit', function (code) {
    // After wrong usage, the word may be no command at all.
    if (code !== 2) saveCodeCache()
  })
}

require(main)
  .run(process.argv.slice(2))
  .then(function (code) {
    process.exitCode = code
  })
