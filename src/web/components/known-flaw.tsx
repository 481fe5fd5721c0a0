import type { VNode } from 'preact'
import { Markdown } from './markdown'

export function KnownFlaw({ text }: { readonly text: string | undefined }): VNode | null {
  return text === undefined ? null : <Markdown text={`**Known flaw:** ${text}`} />
}
