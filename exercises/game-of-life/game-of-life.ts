export class GameOfLife {
  constructor(matrix: number[][]) {
    throw new Error('Write the constructor')
  }

  tick(): void {
    throw new Error('Write tick')
  }

  state(): number[][] {
    throw new Error('Write state')
  }
}
