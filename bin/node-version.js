// Old syntax on purpose: an old Node.js must get as far as the message.
var range = require('../package.json').engines.node

/** `^22.13` is 22.13 or a later 22, and `>=24` is that or anything later. */
function isSupported(version) {
  var have = version.split('.').map(Number)
  return range.split(' || ').some(function (part) {
    var least = part.match(/\d+/g).map(Number)
    return have[0] === least[0] ? have[1] >= (least[1] || 0) : part[0] === '>' && have[0] > least[0]
  })
}

function checkNodeVersion() {
  if (isSupported(process.versions.node)) return
  var versions = range
    .replace(/\^((\d+)\.\d+) \|\|/g, '$1 or a later $2,')
    .replace(/>=(\S+)/, 'or $1')
  console.error(
    'Reprise needs Node.js ' +
      versions +
      ' or newer, and this is ' +
      process.versions.node +
      '. ' +
      'Install one from https://nodejs.org.',
  )
  process.exit(2)
}

module.exports = { checkNodeVersion: checkNodeVersion }
