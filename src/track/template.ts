import { jsonText } from '../base/json-file'
import { titleOf } from '../base/words'
import { solutionName, specName } from './exercise'

/** The files of a new exercise. Each TODO is a line in what `verify` reports. */
export function templateFor(slug: string): Map<string, string> {
  const title = titleOf(slug)
  const metadata = {
    // Challenges and evidence can wait until the exercise itself works.
    format: 1,
    title,
    blurb: 'TODO: the task in one sentence',
    kind: 'practice',
    difficulty: 3,
    concepts: [],
    prerequisites: [],
    designs: {
      'first-idea': {
        idea: 'TODO: the design in one sentence',
        why: 'TODO: why it is worth trying',
      },
    },
  }
  return new Map([
    ['exercise.json', jsonText(metadata)],
    ['README.md', `# ${title}\n\nTODO: the instructions, with everything that the spec demands\n`],
    [
      solutionName(slug),
      `// TODO: the real signatures
export function solve(input: number): number {
  throw new Error('Write solve')
}
`,
    ],
    [
      specName(slug),
      `import fc from 'fast-check'
import { solve } from './${slug}'

fc.configureGlobal({ seed: 1, numRuns: 50 })

// TODO: examples from easy to hard, and then properties
describe('solve', () => {
  it('doubles 2', () => {
    expect(solve(2)).toBe(4)
  })

  it('can be undone by halving', () => {
    fc.assert(
      fc.property(fc.integer(), (input) => {
        expect(solve(input) / 2).toBe(input)
      }),
    )
  })
})
`,
    ],
    [
      'probe.ts',
      `import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './${slug}'

// TODO: inputs that the instructions define, and work that is worth timing
export const probe: Probe<typeof Solution> = {
  subjects: [{ scenarios: fc.integer().map((n) => ({ start: call('solve', n) })) }],
  workloads: [],
}
`,
    ],
    ['hints.md', '# Hints\n\n## A nudge\n\nTODO: three hints, from a nudge to nearly the answer\n'],
    [
      'mentoring.md',
      `# Mentoring ${title}

## What to look for

TODO: what to look for, remarks to reuse, and talking points

## Reusable remarks

## Talking points
`,
    ],
    [
      'iterations/README.md',
      `# Designs for ${title}

TODO: the central difficulty, each design's idea and cost, and which to choose when

[First idea](1-first-idea.ts)
`,
    ],
    [
      'iterations/1-first-idea.ts',
      `// TODO: what a fair beginner writes
export function solve(input: number): number {
  return input + input
}
`,
    ],
    [
      'mistakes/first-mistake.diff',
      `TODO: a mistake that people really make
--- iterations/1-first-idea.ts
@@
-  return input + input
+  return input * input
`,
    ],
  ])
}
