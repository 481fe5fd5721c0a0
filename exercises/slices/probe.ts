import fc from 'fast-check'
import {
  call,
  code,
  construct,
  derive,
  type Probe,
  query,
  read,
  update,
} from 'reprise/probe'
import type * as Solution from './slices'

const sample = fc.integer({ min: -9, max: 9 })
const index = fc.integer({ min: -1, max: 4 })
// No two samples are alike, so that reading the wrong one shows.
const recording = (length: number) => Int16Array.from({ length }, (_, at) => at)
const clip = fc
  .tuple(fc.nat(2), fc.nat(4), fc.nat(2))
  .map(([before, length, after]) =>
    construct(
      'Clip',
      recording(before + length + after),
      before,
      before + length,
    ),
  )
const step = fc.oneof(
  index.map((at) => query('get', at)),
  index.map((at) => query('read', at)),
  fc.tuple(index, sample).map((args) => update('write', ...args)),
  fc.tuple(index, index).map((range) => derive('view', ...range)),
  fc.constantFrom(read('length'), query('copy')),
)

// A write through one clip is only seen to be shared by looking at another.
const WRITE_THROUGH_A_VIEW =
  '((clip) => { clip.view(0, 1).write(0, 9); return clip.get(0) })'

const SHARED = recording(200)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .oneof(
          sample.map((level) => call('evenLevels', level)),
          fc.tuple(fc.nat(5), sample).map((args) => call('steady', ...args)),
          fc
            .tuple(fc.constantFrom('Uint8', 'Int16', 'Float64'), fc.nat(4))
            .map(([kind, start]) =>
              call(
                'sizeInBytes',
                code(`new ${kind}Array(4).subarray(${start})`),
              ),
            ),
          fc
            .tuple(index, index)
            .map((range) => construct('Clip', recording(3), ...range)),
          clip.map((made) => call(WRITE_THROUGH_A_VIEW, made)),
        )
        .map((start) => ({ start })),
      errors: 'class',
    },
    {
      scenarios: fc.record({
        start: clip,
        steps: fc.array(step, { maxLength: 5 }),
      }),
      observe: '[...$.copy()]',
      errors: 'class',
      large: [
        {
          scenario: {
            start: construct('Clip', call('steady', 300_000, 7), 0, 300_000),
            steps: [derive('view', 299_999, 300_000), query('read', 0)],
          },
          expected: 7,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'cut',
      description: 'make a clip that long, and a view of half of it',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'samples',
        expected: 0,
        example: (size) =>
          `new Clip(steady(${size}, 7), 0, ${size}).view(0, ${size / 2})`,
      },
      prepare: ({ Clip }, size) => {
        const samples = recording(size)
        return () => new Clip(samples, 0, size).view(0, size / 2)
      },
    },
    {
      name: 'copy',
      description: 'copy a clip of 10,000 samples',
      prepare: ({ Clip }) => {
        const whole = new Clip(recording(10_000), 0, 10_000)
        return () => whole.copy()
      },
    },
  ],
  instance: {
    description: 'one clip of 100 samples, without the samples',
    create: ({ Clip }, at) => new Clip(SHARED, at % 100, (at % 100) + 100),
  },
  misuses: [
    {
      description: 'Shortening a clip by setting its length',
      code: "import { Clip, steady } from './slices'\nnew Clip(steady(9, 0), 0, 9).length = 4",
    },
    {
      description: 'Adding a fifth level',
      code: "import { evenLevels } from './slices'\nevenLevels(7).push(7)",
    },
  ],
}
