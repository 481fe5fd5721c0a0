// The entry of the bundle that runs in the browser.
import { render } from 'preact'
import { App } from './app'

const root = document.getElementById('app')
if (root !== null) {
  root.replaceChildren()
  render(<App />, root)
}
