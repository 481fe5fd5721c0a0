import { messagesOf, type Notice } from '../../base/notice'
import { lines } from '../../base/words'
import type { Banner } from './state'

export const textBanner = (text: string): Banner | undefined =>
  text === '' ? undefined : { kind: 'text', text }

export function withWarnings(
  banner: Banner | undefined,
  warnings: readonly Notice[],
): Banner | undefined {
  return banner?.kind === 'reset'
    ? banner
    : textBanner(lines(banner?.text, ...messagesOf(warnings)))
}
