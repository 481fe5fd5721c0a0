import fs from 'node:fs'
import { perform } from '../../src/review/commenting'
import { createFile, createFolder, replaceFile } from '../../src/workspace/atomic'
import { CLAIMED_PASS, Person } from '../support/mentoring'
import { Folder } from '../support/workspace'

const failure = (code: string, syscall = 'write') =>
  Object.assign(new Error(code), { code, syscall })

afterEach(() => jest.restoreAllMocks())

describe('a file that another program holds for a moment', () => {
  const writes = {
    replaceFile: (folder: Folder) => replaceFile(folder.path('a/b'), 'new'),
    createFolder: (folder: Folder) => createFolder(folder.path('a'), new Map([['b', 'new']])),
    createFile: (folder: Folder) => {
      jest.spyOn(fs, 'linkSync').mockImplementation(() => {
        throw failure('ENOTSUP')
      })
      createFile(folder.path('a/b'), 'new')
    },
  }

  it.each(Object.entries(writes))('is waited for by %s', (_, write) => {
    const folder = new Folder()
    const rename = jest.spyOn(fs, 'renameSync')
    for (const code of ['EPERM', 'EBUSY', 'EACCES']) {
      rename.mockImplementationOnce(() => {
        throw failure(code, 'rename')
      })
    }
    write(folder)
    expect(rename).toHaveBeenCalledTimes(4)
    expect(folder.read('a/b')).toBe('new')
    expect(fs.readdirSync(folder.root, { recursive: true })).toHaveLength(2)
  })
})

describe('an import that fails half-way is completed by the next', () => {
  function learner(name: string, parent?: string) {
    const person = new Person(name, parent)
    person.save(`// ${person.root}`, { result: CLAIMED_PASS })
    perform(person, person.save('// second'), { kind: 'comment', body: 'Is this better?' })
    return person
  }
  function inbox(fill: (folder: Folder) => unknown) {
    const folder = new Folder()
    fill(folder)
    return folder.root
  }

  it.each<[string, () => string]>([
    ['a share file', () => learner('north').packs()],
    ['a share file with --as', () => learner('north').packs()],
    ['a workspace', () => learner('north').root],
    [
      'two workspaces of one name',
      () => inbox((folder) => ['a', 'b'].map((each) => learner('north', folder.path(each)))),
    ],
    [
      'loose files of two people with one name',
      () =>
        inbox((folder) =>
          ['a', 'b'].map((each) => folder.write(`${each}/north/clock.ts`, `// ${each}`)),
        ),
    ],
  ])('%s', (kind, make) => {
    const as = kind.includes('--as') ? 'south' : undefined
    const source = make()
    const stored = (person: Person) => ({ authors: person.authors, files: person.contents() })
    const clean = new Person()
    clean.takes(source, { as })

    let failures = 0
    for (let hasFailed = true; hasFailed; failures++) {
      const mentor = new Person()
      let left = failures
      // From one write on, the disk is full.
      for (const name of ['mkdirSync', 'writeFileSync'] as const) {
        const real = fs[name] as (...args: unknown[]) => undefined
        jest.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
          if (left-- <= 0) throw failure('ENOSPC')
          return real(...args)
        })
      }
      try {
        mentor.takes(source, { as })
        hasFailed = false
      } catch (error) {
        expect(error).toMatchObject({ code: 'ENOSPC' })
      }
      jest.restoreAllMocks()
      mentor.takes(source, { as })
      expect(stored(mentor)).toEqual(stored(clean))
    }
    expect(failures).toBeGreaterThan(10)
  })
})
