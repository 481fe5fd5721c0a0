export interface ProcessMeasurement {
  /** Resident memory. */
  readonly bytes: number
  /** Processor time since it started, in milliseconds. */
  readonly cpu: number
}

/** Nothing, if the process has ended or the system will not say. */
export async function measureProcess(pid: number): Promise<ProcessMeasurement | undefined> {
  try {
    const { default: pidusage } = await import('pidusage')
    const { memory, ctime } = await pidusage(pid).finally(() => pidusage.clear())
    return { bytes: memory, cpu: ctime }
  } catch {
    return undefined
  }
}
