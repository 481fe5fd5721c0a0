jest.mock('node:child_process', () => {
  const refuse = () => {
    throw new Error('A unit test starts no process. Move this test up, to tests/.')
  }
  return { spawn: refuse, spawnSync: refuse, execSync: refuse, execFileSync: refuse }
})
