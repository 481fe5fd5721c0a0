export class GradeSchool {
  add(name: string, grade: number): void {
    throw new Error('Write add')
  }

  grade(grade: number): string[] {
    throw new Error('Write grade')
  }

  roster(): Record<number, string[]> {
    throw new Error('Write roster')
  }
}
