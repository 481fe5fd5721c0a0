export class List {
  constructor(...items: number[]) {
    throw new Error('Write the constructor')
  }

  compare(other: List): string {
    throw new Error('Write compare')
  }
}
