// tags.json: what a solution is made of, told from its syntax alone.
import ts from 'typescript'
import type { SourceFiles } from '../base/source-text'

const Kind = ts.SyntaxKind
const LOOPING = ['technique:looping', 'paradigm:imperative']
const FUNCTIONAL = ['technique:higher-order-functions', 'paradigm:functional']

const BY_KIND: Partial<Record<ts.SyntaxKind, readonly string[]>> = {
  [Kind.ArrowFunction]: ['construct:lambda'],
  [Kind.AwaitExpression]: ['construct:async-await'],
  [Kind.ArrayBindingPattern]: ['construct:destructuring'],
  [Kind.ObjectBindingPattern]: ['construct:destructuring'],
  [Kind.AsExpression]: ['construct:type-assertion'],
  [Kind.BigIntLiteral]: ['construct:big-integer'],
  [Kind.ClassDeclaration]: ['construct:class', 'paradigm:object-oriented'],
  [Kind.ClassExpression]: ['construct:class', 'paradigm:object-oriented'],
  [Kind.ConditionalExpression]: ['construct:ternary'],
  [Kind.ConditionalType]: ['construct:conditional-type'],
  [Kind.Constructor]: ['construct:constructor'],
  [Kind.DoStatement]: ['construct:do-while-loop', ...LOOPING],
  [Kind.EnumDeclaration]: ['construct:enum'],
  [Kind.ForInStatement]: ['construct:for-in-loop', ...LOOPING],
  [Kind.ForOfStatement]: ['construct:for-of-loop', ...LOOPING],
  [Kind.ForStatement]: ['construct:for-loop', ...LOOPING],
  [Kind.FunctionDeclaration]: ['construct:function'],
  [Kind.GetAccessor]: ['construct:getter'],
  [Kind.IfStatement]: ['construct:if'],
  [Kind.InterfaceDeclaration]: ['construct:interface'],
  [Kind.MappedType]: ['construct:mapped-type'],
  [Kind.MethodDeclaration]: ['construct:method'],
  [Kind.RegularExpressionLiteral]: ['technique:regular-expression'],
  [Kind.SetAccessor]: ['construct:setter'],
  [Kind.SpreadAssignment]: ['construct:spread'],
  [Kind.SpreadElement]: ['construct:spread'],
  [Kind.SwitchStatement]: ['construct:switch'],
  [Kind.TemplateExpression]: ['construct:string-interpolation'],
  [Kind.ThrowStatement]: ['construct:throw', 'technique:exceptions'],
  [Kind.TryStatement]: ['construct:try', 'technique:exceptions'],
  [Kind.TypeAliasDeclaration]: ['construct:type-alias'],
  [Kind.TypeParameter]: ['construct:generic-type', 'paradigm:generic'],
  [Kind.UnionType]: ['construct:union-type'],
  [Kind.WhileStatement]: ['construct:while-loop', ...LOOPING],
  [Kind.YieldExpression]: ['construct:generator', 'technique:laziness'],
}

const BIT_OPERATOR = /^(&|\||\^|<<|>>>?)=?$/
const GLOBAL = /^(Array|BigInt|Date|JSON|Map|Math|Number|Object|Promise|RegExp|Set|String|WeakMap)$/
const ARRAY_METHOD = /^(every|filter|find|flatMap|forEach|map|reduce|reduceRight|some|sort)$/
const STRING_METHOD = /^(match|matchAll|padEnd|padStart|repeat|replace|replaceAll|split|trim)$/

/** The name under which a function can call itself. */
function ownName(node: ts.Node): string | undefined {
  if (ts.isFunctionDeclaration(node)) return node.name?.text
  if (ts.isMethodDeclaration(node)) return `this.${node.name.getText()}`
  const isAssigned = ts.isFunctionLike(node) && ts.isVariableDeclaration(node.parent)
  return isAssigned ? node.parent.name.getText() : undefined
}

function callTags(call: ts.CallExpression | ts.NewExpression): string[] {
  const callee = call.expression
  const isMethod = ts.isPropertyAccessExpression(callee)
  const [owner, name] = isMethod ? [callee.expression, callee.name.text] : [callee, '']
  const isGlobal = ts.isIdentifier(owner) && GLOBAL.test(owner.text)
  const takesFunction = call.arguments?.some(ts.isFunctionLike) ?? false
  const isRecursive = ts.findAncestor(call, (node) => ownName(node) === callee.getText())
  const isOwnMethod = owner.kind === Kind.ThisKeyword
  return [
    isGlobal && `uses:${isMethod ? `${owner.text}.${name}` : owner.text}`,
    !isOwnMethod && ARRAY_METHOD.test(name) && `uses:Array.${name}`,
    !isOwnMethod && STRING_METHOD.test(name) && `uses:String.${name}`,
    name === 'sort' && 'technique:sorting',
    isRecursive && 'technique:recursion',
    ...(takesFunction ? FUNCTIONAL : []),
  ].filter((tag) => typeof tag === 'string')
}

function tagsAt(node: ts.Node): readonly string[] {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return callTags(node)
  if (ts.isBinaryExpression(node) && BIT_OPERATOR.test(node.operatorToken.getText())) {
    return ['technique:bit-manipulation']
  }
  if (ts.isHeritageClause(node) && ts.isClassLike(node.parent)) {
    return node.token === Kind.ExtendsKeyword ? ['technique:inheritance'] : []
  }
  // The `K` of a mapped type is a type parameter too, but makes nothing generic.
  if (ts.isTypeParameterDeclaration(node) && ts.isMappedTypeNode(node.parent)) return []
  return BY_KIND[node.kind] ?? []
}

export function tagsOf(files: SourceFiles): string[] {
  const tags = new Set<string>()
  const visit = (node: ts.Node): void => {
    for (const tag of tagsAt(node)) tags.add(tag)
    ts.forEachChild(node, visit)
  }
  for (const [name, text] of Object.entries(files).filter(([file]) => /\.[cm]?ts$/.test(file))) {
    try {
      visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true))
    } catch (error) {
      // Code that is nested too deeply to walk keeps the tags that were found on the way down.
      if (!(error instanceof RangeError)) throw error
    }
  }
  return [...tags].sort()
}
