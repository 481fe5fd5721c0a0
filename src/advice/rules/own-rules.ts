import type { OptionsOf, OwnRuleId } from '../catalogue'
import { bareNumbers } from './bare-numbers'
import { booleanBranches } from './boolean-branches'
import { couldBeReadonly } from './could-be-readonly'
import { droppedValue } from './dropped-value'
import { errorNotThrown } from './error-not-thrown'
import { handMadePadding } from './hand-made-padding'
import { immutableClass } from './immutable-class'
import type { Rule } from './rule'
import { scatteredWrapping } from './scattered-wrapping'
import { unusedResult } from './unused-result'
import { wrappingLoop } from './wrapping-loop'

export const OWN_RULES: { readonly [Id in OwnRuleId]: Rule<OptionsOf<Id>> } = {
  'bare-numbers': bareNumbers,
  'boolean-branches': booleanBranches,
  'could-be-readonly': couldBeReadonly,
  'dropped-value': droppedValue,
  'error-not-thrown': errorNotThrown,
  'hand-made-padding': handMadePadding,
  'immutable-class': immutableClass,
  'scattered-wrapping': scatteredWrapping,
  'unused-result': unusedResult,
  'wrapping-loop': wrappingLoop,
}
