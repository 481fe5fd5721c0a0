// Known flaw: `grade` goes through the whole school to list one class.

export class GradeSchool {
  /** A key has one value, so no pupil can be in two grades. */
  private readonly gradeOf = new Map<string, number>()

  add(name: string, grade: number): void {
    this.gradeOf.set(name, grade)
  }

  grade(grade: number): string[] {
    const names: string[] = []
    for (const [name, theirGrade] of this.gradeOf) {
      if (theirGrade === grade) names.push(name)
    }
    return names.sort()
  }

  roster(): Record<number, string[]> {
    const roster: Record<number, string[]> = {}
    for (const grade of new Set(this.gradeOf.values())) {
      roster[grade] = this.grade(grade)
    }
    return roster
  }
}
