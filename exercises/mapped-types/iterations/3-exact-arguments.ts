/** A union with one pair for each key, so a value cannot part from its key. */
type Entry<T> = { [K in keyof T]: [key: K, value: T[K]] }[keyof T]

export function withSetting<T>(settings: T, ...[key, value]: Entry<T>): T {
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

/** What a patch replaces whole. Everything else is a group. */
type Leaf = string | number | boolean | null | readonly unknown[]

export type Patch<T> = {
  [K in keyof T]?: T[K] extends Leaf ? T[K] : Patch<T[K]>
}

/** `Given`, but with `never` under each key that `T` lacks, at any depth. */
type OnlyKeysOf<T, Given> = {
  [K in keyof Given]: K extends keyof T
    ? T[K] extends Leaf
      ? Given[K]
      : OnlyKeysOf<T[K], Given[K]>
    : never
}

type Group = Record<string, unknown>

function isGroup(value: unknown): value is Group {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Copies only the groups that the patch names, and shares the others. */
function merged(old: unknown, patch: unknown): unknown {
  if (patch === undefined) return old
  if (!isGroup(old) || !isGroup(patch)) return patch
  const group = { ...old }
  for (const key of Object.keys(patch)) {
    group[key] = merged(old[key], patch[key])
  }
  return group
}

/** `Given` catches the patch's own type, with any keys that are too many. */
export function applyPatch<T, Given extends Patch<T>>(
  settings: T,
  patch: Given & OnlyKeysOf<T, Given>,
): T {
  return merged(settings, patch) as T
}
