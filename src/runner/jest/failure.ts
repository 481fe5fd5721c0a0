import { inspect, stripVTControlCharacters } from 'node:util'
import { errorCode } from '../../base/errors'
import { cut, lines } from '../../base/words'
import { whyAbsent } from '../newer-features'
import { DISK_ERRORS } from '../process/outcome'
import type { Failure, Position } from './events'
import { jobRoot, nameOf, pathOf } from './job-folder'

const MAX_MESSAGE_LENGTH = 4000
const MAX_FRAMES = 20
const NO_SNAPSHOT =
  'There is no saved snapshot to compare with, and Reprise saves none. `npx jest` does.\n\n'

export function positionsIn(stack: unknown): Position[] {
  if (typeof stack !== 'string') return []
  return stack
    .split('\n')
    .flatMap((frame) => {
      const start = frame.indexOf(jobRoot)
      const [, file, line, column] = /^(.*):(\d+):(\d+)\)?$/.exec(frame.slice(start)) ?? []
      if (start === -1 || file === undefined) return []
      return [{ file: nameOf(file), line: Number(line), column: Number(column) }]
    })
    .slice(0, MAX_FRAMES)
}

function tidy(message: string): string {
  const plain = stripVTControlCharacters(message.slice(0, 4 * MAX_MESSAGE_LENGTH))
    .replaceAll(pathOf('./'), '')
    .replace(/^\s+at .*:\d+:\d+\)?$\n?/gm, '')
    .replace(/ \/\/ (Object\.is|deep) equality/, '')
  return cut(plain.trim(), MAX_MESSAGE_LENGTH)
}

/** Not `instanceof`: the sandbox has an `Error` class of its own. */
function isError(thrown: unknown): thrown is Error {
  return typeof thrown === 'object' && thrown !== null && 'message' in thrown && 'stack' in thrown
}

function describeError(error: Error): string {
  const { name, message } = error
  if ('matcherResult' in error)
    return message.replace(/New snapshot was .*not written[^]*?\n\n(?=Received)/, NO_SNAPSHOT)
  if (message === 'Maximum call stack size exceeded') {
    return (
      `${name}: ${message}\n` +
      'A function kept calling itself. Check that it stops, or use a loop for large inputs.'
    )
  }
  const missing = /^Cannot find module '(.*?)'/.exec(message)?.[1]
  if (missing !== undefined) {
    return missing.startsWith('.')
      ? `There is no file for the import '${missing}'. Check its name, or add the file.`
      : `The package '${missing}' is not available. A solution can import its own files, Node's modules and, in a folder from Exercism, what is in node_modules.`
  }
  // `fetch` puts the real error inside one of its own.
  if ([error, error.cause].some((each) => errorCode(each) === 'ERR_ACCESS_DENIED')) {
    return 'Access denied: imported code may not use your files or the network, or start programs.'
  }
  // The message has the receiver's name, so it is known to be a global only if it is spelled like one.
  const [, receiver = '', member = ''] = /^(\w+)\.(\w+) is not a function/.exec(message) ?? []
  return lines(`${name}: ${message}`, whyAbsent(receiver, member))
}

/** What was thrown, in words for a learner, and without any stack frame of ours. */
export function failureOf(thrown: unknown, fallbackStack?: string): Failure {
  // Jest itself throws this text, for a test that sets a time limit of its own.
  const limit = typeof thrown === 'string' && /^Exceeded timeout of (\d+ ms)/.exec(thrown)?.[1]
  if (limit) {
    const message = `The test did not finish within its own time limit of ${limit}.`
    return { message, stack: positionsIn(fallbackStack) }
  }
  if (!isError(thrown)) {
    return {
      message: tidy(
        `The code threw ${inspect(thrown)}, which is not an Error. Use \`throw new Error('…')\`.`,
      ),
      stack: positionsIn(fallbackStack),
    }
  }
  const message = String(thrown.message)
  const counterexample = /^Property failed[^]*?^Counterexample: (.*)/m.exec(message)?.[1]
  if (counterexample !== undefined) {
    const cause =
      'cause' in thrown
        ? failureOf(thrown.cause, thrown.stack)
        : { message: 'The property does not hold.', stack: positionsIn(thrown.stack) }
    const stack = cause.stack.length > 0 ? cause.stack : positionsIn(fallbackStack)
    return { ...cause, stack, counterexample: tidy(counterexample) }
  }
  const stack = positionsIn(thrown.stack)
  return {
    message: tidy(describeError(thrown)),
    stack: stack.length > 0 ? stack : positionsIn(fallbackStack),
    diskError:
      'syscall' in thrown ? DISK_ERRORS.find((code) => code === errorCode(thrown)) : undefined,
  }
}
