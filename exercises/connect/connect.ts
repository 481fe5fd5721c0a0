export class Board {
  constructor(rows: string[]) {
    throw new Error('Write the constructor')
  }

  winner(): 'X' | 'O' | '' {
    throw new Error('Write winner')
  }
}
