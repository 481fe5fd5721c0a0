// An array is taken for a group, so it is merged and comes out as an object.
export function withSetting<T, K extends keyof T>(
  settings: T,
  key: K,
  value: T[K],
): T {
  return { ...settings, [key]: value }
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

export type SwitchKey<T> = keyof {
  [K in keyof T as T[K] extends boolean ? K : never]: T[K]
}

export function toggle<T>(settings: T, key: SwitchKey<T>): T {
  return { ...settings, [key]: !settings[key as keyof T] }
}

type Leaf = string | number | boolean | null | readonly unknown[]

export type Patch<T> = {
  [K in keyof T]?: T[K] extends Leaf ? T[K] : Patch<T[K]>
}

type Group = Record<string, unknown>

function isGroup(value: unknown): value is Group {
  return typeof value === 'object' && value !== null
}

function merged(old: unknown, patch: unknown): unknown {
  if (patch === undefined) return old
  if (!isGroup(old) || !isGroup(patch)) return patch
  const group = { ...old }
  for (const key of Object.keys(patch)) {
    group[key] = merged(old[key], patch[key])
  }
  return group
}

export function applyPatch<T>(settings: T, patch: Patch<T>): T {
  return merged(settings, patch) as T
}
