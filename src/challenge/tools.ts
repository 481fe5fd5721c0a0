import { type Adviser, withAdviser } from '../advice/adviser'
import { type Evaluator, type EvaluatorOptions, withEvaluator } from '../evaluate/evaluator'

/** The warm processes that run code, and that read it. */
export interface Tools {
  readonly evaluator: Evaluator
  readonly adviser: Adviser
}

/** Lends the tools to `work`, and ends their processes afterwards. */
export function withTools<Result>(
  options: EvaluatorOptions,
  work: (tools: Tools) => Promise<Result>,
): Promise<Result> {
  return withEvaluator(options, (evaluator) =>
    withAdviser((adviser) => work({ evaluator, adviser })),
  )
}
