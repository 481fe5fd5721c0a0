// The one component that runs only in Node.js. The others run in the browser too.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import type { ComponentChildren } from 'preact'
import { renderToString } from 'preact-render-to-string'
import { distFile } from '../../base/installation'

export interface Page {
  readonly title: string
  readonly body: ComponentChildren
  /** Built files under dist/web/, such as `compare/page.css`. The shared styles come first. */
  readonly styles?: readonly string[]
  /** JavaScript of our own, run at the end of the body. */
  readonly script?: string
  /** For the script, as JSON in the element `#data`. */
  readonly data?: unknown
  /** Whether the script may call the server that sent the page. */
  readonly isServed?: boolean
}

const ICON =
  'data:image/svg+xml,' +
  encodeURIComponent(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="#4257d6">' +
      '<path d="M9 1h1v14H9zM11 1h3v14h-3z"/><circle cx="5" cy="5.5" r="1.6"/>' +
      '<circle cx="5" cy="10.5" r="1.6"/></svg>',
  )

export function webAsset(name: string): string {
  return fs.readFileSync(distFile('web', ...name.split('/')), 'utf8')
}

/** Nothing loads from anywhere, and only our own script runs. */
function policyFor(script: string | undefined, isServed: boolean): string {
  const hash = script && createHash('sha256').update(script).digest('base64')
  return [
    "default-src 'none'",
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    ...(hash ? [`script-src 'sha256-${hash}'`] : []),
    ...(isServed ? ["connect-src 'self'"] : []),
  ].join('; ')
}

/** A whole HTML file that needs no other. */
export function renderDocument({ title, body, styles = [], data, ...page }: Page): string {
  const css = ['components/theme.css', 'components/parts.css', ...styles].map(webAsset).join('')
  // Inside a script element, these two would change where the HTML parser thinks that it ends.
  const script = page.script?.replace(/<(?=\/script|!--)/gi, '\\x3c')
  const json = data === undefined ? undefined : JSON.stringify(data).replaceAll('<', '\\u003c')
  const html = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content={policyFor(script, page.isServed ?? false)}
        />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="referrer" content="no-referrer" />
        <title>{title}</title>
        <link rel="icon" href={ICON} />
        <style dangerouslySetInnerHTML={{ __html: css }} />
      </head>
      <body>
        {body}
        {json && (
          <script id="data" type="application/json" dangerouslySetInnerHTML={{ __html: json }} />
        )}
        {script && <script dangerouslySetInnerHTML={{ __html: script }} />}
      </body>
    </html>
  )
  return `<!doctype html>\n${renderToString(html)}\n`
}
