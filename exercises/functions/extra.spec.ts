import { chain, type Edit, prefix, shout } from './functions'

describe('a chain keeps the edits that it was given', () => {
  it('ignores an edit that is added to the list later', () => {
    const edits: Edit[] = [shout]
    const tidy = chain(edits)
    edits.push(prefix('db: '))
    expect(tidy('up')).toBe('UP!')
  })

  it('keeps an edit that is replaced in the list later', () => {
    const edits: Edit[] = [shout, prefix('db: ')]
    const tidy = chain(edits)
    edits[1] = prefix('web: ')
    expect(tidy('up')).toBe('db: UP!')
  })
})
