// A value whose type does not fit the place where it is used.
import ts from 'typescript'
import {
  calleeAround,
  codeOf,
  type ErrorContext,
  type Explainer,
  type Explainers,
  functionAround,
} from './context'

const mayBe = (type: string | undefined, member: string): boolean =>
  new RegExp(`^\`[^{}()<>[\\]]*(\\[\\])? \\| ${member}\`$`).test(type ?? '')

/** The fix for the commonest pairs of types. */
function fixFor({ quoted: [found, wanted] }: ErrorContext, otherwise: string): string {
  for (const member of ['undefined', 'null']) {
    if (mayBe(found, member) && !wanted?.includes(member))
      return `Check for \`${member}\` first, or give a default with \`??\`.`
  }
  if (found === '`string`' && wanted === '`number`')
    return '`Number(text)` converts a string to a number.'
  if (found === '`number`' && wanted === '`string`')
    return '`String(n)` converts a number to a string.'
  if (found === `\`Promise<${wanted?.slice(1, -1)}>\``)
    return 'Use `await` to get the value from the promise.'
  if (found === '`unknown`') return 'Check what it is first, for example with `typeof`.'
  if (wanted === '`never`')
    return '`never` allows no value. Look for an empty `[]` with no type, or a case that is not handled.'
  return otherwise
}

/** The compiler underlines `return`, the name that gets the value, or else the value. */
function placeOf({ node, quoted: [, wanted] }: ErrorContext): string {
  const { parent } = node
  if (ts.isReturnStatement(node))
    return `The result of ${functionAround(node)} must have the type ${wanted}`
  const isTarget =
    (ts.isBinaryExpression(parent) &&
      parent.left === node &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) ||
    (ts.hasOnlyExpressionInitializer(parent) && parent.name === node)
  return `${isTarget ? codeOf(node) : 'This place'} needs a value of the type ${wanted}`
}

const arithmetic: Explainer = ({ code }) =>
  `Arithmetic needs a number, and the type of ${code} is not \`number\`. If it is a string, convert it with \`Number(…)\`.`

export const WRONG_TYPE: Explainers = {
  2322: (context) =>
    `${placeOf(context)}, but this one has the type ${context.quoted[0]}. ` +
    fixFor(context, 'Change the value, or change the declared type.'),
  2344: ({ quoted: [found, wanted] }) =>
    `The type between \`<\` and \`>\` must fit ${wanted}, and ${found} does not. Use a type that fits, or limit your own type parameter with \`extends\`.`,
  2345: (context) =>
    `${calleeAround(context.node.parent)} takes the type ${context.quoted[1]} here, but ${context.code} has the type ${context.quoted[0]}. ` +
    fixFor(context, "Pass another value, or change the parameter's type."),
  2349: ({ code }) =>
    `${code} is called here, but its type does not allow that. If it is a property, remove the \`()\`. If it is a union, check which member it is first.`,
  2352: ({ quoted: [found, wanted] }) =>
    `\`as\` does not convert a value, so it cannot make ${wanted} out of ${found}. Write code that converts it, such as \`Number(text)\`.`,
  2353: ({ code, quoted: [, type] }) =>
    `The type ${type} has no property ${code}. Check the spelling, or add the property to the type.`,
  2362: arithmetic,
  2363: arithmetic,
  2365: ({ quoted: [operator, left, right] }) =>
    `${operator} cannot combine the types ${left} and ${right}. Convert one side, or check its type first, so that both are the same kind of value.`,
  2367: ({ code, quoted: [left, right] }) =>
    `By their types, ${left} and ${right} are never equal, so ${code} always has the same result. Check the spelling, and whether an earlier check has ruled this case out.`,
  2420: ({ quoted: [name, contract] }) =>
    `${name} says that it implements ${contract}, but a member is missing or has another type. Add or correct the member that the error names.`,
  2488: ({ quoted: [type] }) =>
    `\`for…of\`, \`...\` and \`[a, b] =\` need an iterable, such as an array, and the type ${type} may not be one. ` +
    (/undefined`$|null`$/.test(type ?? '')
      ? 'Check that the value is there first.'
      : 'For an object, use `Object.entries(…)`.'),
  2678: ({ code, quoted: [, type] }) =>
    `The \`switch\` looks at a value of the type ${type}, which can never be ${code}. Check the spelling, or remove this case.`,
  2739: ({ quoted: [, wanted], message }) =>
    `A value of the type ${wanted} needs more properties than this one has: ${/': (.*)/.exec(message)?.[1]}. Add them, or mark them as optional with \`?\` in the type.`,
  2741: ({ quoted: [property, , wanted] }) =>
    `A value of the type ${wanted} needs the property ${property}. Add it, or mark it as optional with \`?\` in the type.`,
  2769: ({ node }) =>
    `${calleeAround(node.parent)} can be called in several ways, called overloads, and these arguments fit none of them. The last line of each overload above says which type does not fit.`,
  4104: ({ quoted: [found, wanted] }) =>
    `${found} must not be changed, but ${wanted} would allow changes. Add \`readonly\` to that type, or make a copy with \`[...items]\`.`,
}
