import { applyPatch, toggle, withSetting } from './mapped-types'

const editor = {
  wrap: true,
  recent: ['notes.txt'],
  view: { zoom: 1, font: { size: 12 } },
}

describe('a result shares what did not change', () => {
  it('keeps the same arrays and groups after withSetting', () => {
    const after = withSetting(editor, 'wrap', false)
    expect(after.recent === editor.recent).toBe(true)
    expect(after.view === editor.view).toBe(true)
  })

  it('keeps the same arrays and groups after toggle', () => {
    const after = toggle(editor, 'wrap')
    expect(after.recent === editor.recent).toBe(true)
    expect(after.view === editor.view).toBe(true)
  })

  it('keeps the same arrays and groups where a patch does not name them', () => {
    const after = applyPatch(editor, { view: { zoom: 2 } })
    expect(after.recent === editor.recent).toBe(true)
    expect(after.view.font === editor.view.font).toBe(true)
  })
})
