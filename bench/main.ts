// docs/performance.md gives the method, and the figures of one run.
import os from 'node:os'
import { measureChallenge } from './challenge'
import { measureChecks } from './checks'
import { measureClass } from './class'
import { measureCompare, measureStartUp, measureTest, plainJestSeconds } from './commands'
import { measureLoop, measureMemory } from './loop'
import type { Measurement } from './measurement'
import { measurePage } from './page'

// Reading these takes longer than all of Node's own start, which would flatter our ratios.
delete process.env.NODE_EXTRA_CA_CERTS

const PARTS: Readonly<Record<string, () => Promise<Measurement[]>>> = {
  loop: measureLoop,
  challenge: measureChallenge,
  test: measureTest,
  'start-up': measureStartUp,
  memory: measureMemory,
  compare: measureCompare,
  checks: measureChecks,
  class: async () => measureClass(await plainJestSeconds()),
  page: measurePage,
}

const isMissed = ({ value, target }: Measurement): boolean =>
  target !== undefined && !(value <= target)

function rowOf(measurement: Measurement): string {
  const { name, figures, value, unit, target } = measurement
  const goal =
    target === undefined ? '' : `${target}${unit}${isMissed(measurement) ? ', MISSED' : ''}`
  return `| ${name} | ${figures} | ${value.toFixed(unit === '×' ? 2 : 0)}${unit} | ${goal} |`
}

async function main(names: readonly string[]): Promise<number> {
  const unknown = names.find((name) => !(name in PARTS))
  if (unknown !== undefined) {
    console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`)
    return 2
  }
  console.log(
    `Node.js ${process.versions.node}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}\n`,
  )
  console.log('| Measure | Figures | Result | At most |\n| --- | --- | --- | --- |')
  const all: Measurement[] = []
  for (const [name, measure] of Object.entries(PARTS)) {
    if (names.length > 0 && !names.includes(name)) continue
    const measurements = await measure()
    console.log(measurements.map(rowOf).join('\n'))
    all.push(...measurements)
  }
  return all.some(isMissed) ? 1 : 0
}

void main(process.argv.slice(2)).then((code) => process.exit(code))
