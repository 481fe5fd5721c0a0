// Known flaw: it copies all the settings for every change, so a small patch
// gets slow when the settings are large.

export function withSetting<T, K extends keyof T>(
  settings: T,
  key: K,
  value: T[K],
): T {
  const copy = structuredClone(settings)
  copy[key] = value
  return copy
}

export type Changes<T> = { [K in keyof T]?: { from: T[K]; to: T[K] } }

export function changes<T extends object>(before: T, after: T): Changes<T> {
  const found: Changes<T> = {}
  for (const key of Object.keys(before) as (keyof T)[]) {
    const from = before[key]
    const to = after[key]
    if (from !== to) found[key] = { from, to }
  }
  return found
}

/** Each value becomes its key or `never`, and the index makes them a union. */
export type SwitchKey<T> = {
  [K in keyof T]: T[K] extends boolean ? K : never
}[keyof T]

export function toggle<T>(settings: T, key: SwitchKey<T>): T {
  return withSetting(settings, key, !settings[key] as T[SwitchKey<T>])
}

export type Patch<T> = {
  [K in keyof T]?: T[K] extends readonly unknown[]
    ? T[K]
    : T[K] extends object
      ? Patch<T[K]>
      : T[K]
}

type Group = Record<string, unknown>

function isGroup(value: unknown): value is Group {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function writeInto(group: Group, patch: Group): void {
  for (const [key, value] of Object.entries(patch)) {
    if (isGroup(value)) writeInto(group[key] as Group, value)
    else if (value !== undefined) group[key] = value
  }
}

export function applyPatch<T>(settings: T, patch: Patch<T>): T {
  // A copy of every level, so that writing cannot reach the original.
  const copy = structuredClone(settings)
  writeInto(copy as Group, patch)
  return copy
}
