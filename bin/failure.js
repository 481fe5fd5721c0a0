// What to say when Reprise itself fails. It needs no build and no package, as either may be missing.
const fs = require('node:fs')
const path = require('node:path')

const root = path.join(__dirname, '..')

/** @param {unknown} error */
function describeFailure(error) {
  const { message = String(error), stack = message } = /** @type {Partial<Error>} */ (error ?? {})
  if (process.env.REPRISE_DEBUG) return stack
  const missing = /Cannot find (?:module|package) '(.*?)'/.exec(message)?.[1]
  if (missing === undefined) {
    return `Reprise itself failed: ${message}\nSet REPRISE_DEBUG=1 to see where.`
  }
  const isCheckout = fs.existsSync(path.join(root, 'package-lock.json'))
  const fix = isCheckout ? `Run \`npm ci\` in ${root}.` : 'Install Reprise again.'
  return `Reprise cannot run, because ${missing} is missing from its installation. ${fix}`
}

/** Left alone, Node.js would exit with 1, which means that the solution does not pass. */
function exitOnFailure() {
  process.on('uncaughtException', (error) => {
    // Watch mode listens too, and has the terminal to give back first.
    if (process.listenerCount('uncaughtException') > 1) return
    const message = describeFailure(error)
    console.error(message)
    if (process.argv.includes('--json')) console.log(JSON.stringify({ status: 'error', message }))
    process.exit(2)
  })
}

module.exports = { describeFailure, exitOnFailure }
