// A value that may not be there, and a property that its type does not have.
import ts from 'typescript'
import { lessonFor } from '../../../track/error-lessons'
import { codeOf, type Explainer, type Explainers, functionAround, receiverOf } from './context'

const FIELD_WITHOUT_VALUE = 2564
const MISPLACED_AWAIT = 1308

function mayBeMissing(missing: string): Explainer {
  return ({ code }) =>
    `${code} may be \`${missing}\` here. Check for that first with \`if\`, or give a default with \`??\`.`
}

/** The compiler cannot know that a second call gives the same result, so the value needs a name. */
function resultMayBeMissing(missing: string): Explainer {
  return ({ code }) =>
    `${code} may be \`${missing}\`. Store it in a \`const\` and check that first, or give a default with \`??\`.`
}

const isUnknown: Explainer = ({ code }) =>
  `${code} could be any value, so you must check what it is before you use it. Use \`typeof\`, or \`instanceof\` for a class such as \`Error\`.`

const noSuchProperty: Explainer = ({ node, code, quoted: [, type], message }) => {
  // The message says already that this Node.js lacks the method.
  if (message.includes('Node.js')) return undefined
  const receiver = receiverOf(node)
  if (receiver === '`this`')
    return {
      text: `${type} declares no member ${code}. Check the spelling. A class must declare each field, with its type, before the code can use it.`,
      lesson: lessonFor(FIELD_WITHOUT_VALUE),
    }
  if (type === '`never`')
    return `By its type, ${receiver} can have no value here. Look for an earlier check that rules out every case, or an empty \`[]\` with no type.`
  if (/\n\s+Property .* does not exist/.test(message))
    return `${receiver} is one of several types, and not all of them have ${code}. Check which one it is first, with \`typeof\`, \`in\` or a tag.`
  if (type?.startsWith('`Promise<'))
    return {
      text: `${receiver} is a promise, which has no ${code}. Use \`await\` to get its value first.`,
      lesson: lessonFor(MISPLACED_AWAIT),
    }
  return {
    text: `The type of ${receiver} is ${type}, which has no property ${code}. Check the spelling. If the type is your own, add the property to it.`,
    lesson: undefined,
  }
}

const dynamicKey: Explainer = ({ node, quoted: [, keyType] }) => {
  if (!ts.isElementAccessExpression(node)) return undefined
  const [object, key] = [node.expression, node.argumentExpression].map((each) => codeOf(each))
  return (
    `${key} has the type ${keyType}, so the compiler cannot tell that it is a key of ${object}. ` +
    'Give the key a narrower type, or give the object a type such as `Record<string, number>`.'
  )
}

export const MISSING_VALUE: Explainers = {
  2339: noSuchProperty,
  2355: ({ node, code }) =>
    `The return type of ${functionAround(node)} is ${code}, but it never returns a value. Add a \`return\`. One inside a callback only returns from that callback.`,
  2366: ({ node }) =>
    `On some path, ${functionAround(node)} reaches its end without a \`return\`. Return a value or throw an error after the last \`if\`, \`switch\` or loop.`,
  2454: ({ code }) =>
    `On some path, ${code} has no value yet when this line runs. Give it one where you declare it, or in every branch.`,
  2531: resultMayBeMissing('null'),
  2532: resultMayBeMissing('undefined'),
  2538: ({ code, quoted: [type] }) =>
    `A key must be a string, a number or a symbol, but ${code} can be of the type ${type}. ` +
    (/^`(undefined|null)`$/.test(type ?? '')
      ? 'Check for that first.'
      : 'Use one of its properties as the key, or use a `Map`.'),
  2551: ({ node, code, quoted: [, , meant] }) =>
    `The type of ${receiverOf(node)} has no property ${code}, but it has ${meant}. Check the spelling, with its capital letters.`,
  2564: ({ code }) =>
    `The field ${code} may have no value when the constructor ends. Give it one where you declare it, or in the constructor itself. The compiler does not look inside the methods that it calls.`,
  2571: isUnknown,
  7053: dynamicKey,
  18046: isUnknown,
  18047: mayBeMissing('null'),
  18048: mayBeMissing('undefined'),
}
