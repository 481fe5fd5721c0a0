import type { OptionsOf, OwnRuleId } from '../catalogue'
import { bareNumbers } from './bare-numbers'
import type { Rule } from './rule'

export const OWN_RULES: { readonly [Id in OwnRuleId]: Rule<OptionsOf<Id>> } = {
  'bare-numbers': bareNumbers,
}
