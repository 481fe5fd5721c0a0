import type { OptionsOf } from '../catalogue'
import { fieldsOf } from './field-writes'
import { localRule } from './rule'

export const couldBeReadonly = localRule<OptionsOf<'could-be-readonly'>>(
  (report, context, { includePublic }) => ({
    ClassBody(body) {
      for (const { node, name, isPrivate, isSetOnce } of fieldsOf(body, context)) {
        if (node.readonly || !isSetOnce || !(isPrivate || includePublic)) continue
        report(
          node,
          `\`${name}\` is set once and never again. Mark it \`readonly\`: ` +
            'that tells the reader so, and the compiler will keep it true.',
        )
      }
    },
  }),
)
