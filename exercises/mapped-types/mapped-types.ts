// The types here are too wide. Work each one out from the settings' type.

export function withSetting(
  settings: object,
  key: string,
  value: unknown,
): object {
  throw new Error('Write withSetting')
}

export type Changes<T> = unknown

export function changes(before: object, after: object): unknown {
  throw new Error('Write changes')
}

export type SwitchKey<T> = string

export function toggle(settings: object, key: string): object {
  throw new Error('Write toggle')
}

export type Patch<T> = unknown

export function applyPatch(settings: object, patch: unknown): object {
  throw new Error('Write applyPatch')
}
