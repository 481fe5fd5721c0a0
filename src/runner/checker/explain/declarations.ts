// Names, their declarations, and what those allow.
import ts from 'typescript'
import { calleeAround, type Explainer, type Explainers } from './context'

const declaredTwice: Explainer = ({ code }) =>
  `${code} is declared twice in the same place. Remove or rename one of them.`

export const DECLARATIONS: Explainers = {
  1064: ({ code }) =>
    `An \`async\` function always returns a promise. Write its return type as \`Promise<${code.slice(1, -1)}>\`.`,
  1155: ({ code }) =>
    `A \`const\` gets its value where it is declared. Give ${code} a value here, or use \`let\`.`,
  1308: () =>
    '`await` works only inside a function that is marked `async`. A callback needs its own `async`.',
  2300: declaredTwice,
  2304: ({ code }) =>
    `Nothing called ${code} is declared here. Check the spelling. A \`let\` or \`const\` exists only inside the \`{ }\` where it is declared.`,
  2307: ({ quoted: [name] }) =>
    `No file or package was found for ${name}. The path of a file of your own starts with \`./\` or \`../\`.`,
  2314: ({ quoted: [type] }) =>
    `${type} needs a type for each name between \`<\` and \`>\`. Write them, as in \`Array<number>\` or \`Map<string, number>\`.`,
  2341: ({ code, quoted: [, owner] }) =>
    `${code} is \`private\`, so only code inside ${owner} may use it. Add a method for what you need, or make it public.`,
  2348: ({ node }) =>
    `${calleeAround(node)} is a class. Put \`new\` in front of it to make an object.`,
  2393: declaredTwice,
  2448: ({ code }) =>
    `${code} is used before the line that declares it. Move the declaration above this line.`,
  2451: declaredTwice,
  2540: ({ code }) =>
    `${code} is read-only, so this line cannot change it. Make a new object with the new value. If it is your own and should change, remove \`readonly\` or add a setter.`,
  2542: ({ code }) =>
    `${code} is in a string or a read-only collection, so it cannot be changed. Make a copy, as with \`[...items]\`, and change that.`,
  2552: ({ code, quoted: [, meant] }) =>
    `Nothing called ${code} is declared here, but ${meant} is. Check the spelling, with its capital letters.`,
  2554: ({ node, message }) => {
    const [, wanted, given] = /Expected (\S+) arguments, but got (\d+)/.exec(message) ?? []
    // For too many arguments, the compiler underlines the first extra one, which may be a call.
    const isTooMany = Number(given) > Number(wanted?.split('-').at(-1))
    const callee = calleeAround(
      isTooMany && ts.isCallOrNewExpression(node.parent) ? node.parent : node,
    )
    return `${callee} takes ${wanted?.replace('-', ' to ')} argument${wanted === '1' ? '' : 's'}, but this call has ${given}. Change the call or the parameters. A parameter with \`?\` or a default value may be left out.`
  },
  2588: ({ code }) =>
    `${code} is a \`const\`, so it cannot get a new value. Declare it with \`let\`, or use a new name for the new value.`,
  2663: ({ code }) =>
    `${code} is a member of the class. Inside a method, write \`this.${code.slice(1)}.`,
  2683: () =>
    'A `function` has a `this` of its own, and nothing says what that is. Inside a method, use an arrow function, which keeps the `this` of the method.',
  2693: ({ code }) =>
    `${code} is a type, and types do not exist when the code runs. Use a value here. To check a type, use \`typeof\`, \`in\` or a tag.`,
  2749: ({ code }) =>
    `${code} is a value, but a type is needed here. Write the name of a type, or \`typeof ${code.slice(1)}.`,
  7006: ({ quoted: [name = ''] }) =>
    `The parameter ${name} has no type, and the compiler cannot work one out. Write it after a colon, as in ${name.slice(0, -1)}: number\` or ${name.slice(0, -1)}: string\`.`,
  7008: ({ quoted: [name] }) =>
    `The field ${name} has no type, and the compiler cannot work one out. Write its type after a colon.`,
  7031: ({ code }) =>
    `${code} comes from a parameter that has no type. Write one type for the whole pattern, after it: \`({ x }: { x: number })\`.`,
  7034: ({ code }) =>
    `The compiler cannot work out the type of ${code} everywhere that it is used. Write it after a colon, such as \`number[]\` for an empty array.`,
  17009: () =>
    'In a class that `extends` another, the constructor must call `super(…)` before it uses `this`.',
}
