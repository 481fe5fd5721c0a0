export class GradeSchool {
  // The same facts, filed both ways. Only `add` writes, and it writes to both.
  private readonly gradeOf = new Map<string, number>()
  private readonly pupilsIn = new Map<number, Set<string>>()

  add(name: string, grade: number): void {
    const oldGrade = this.gradeOf.get(name)
    if (oldGrade !== undefined) this.pupilsIn.get(oldGrade)?.delete(name)

    const pupils = this.pupilsIn.get(grade) ?? new Set<string>()
    pupils.add(name)
    this.pupilsIn.set(grade, pupils)
    this.gradeOf.set(name, grade)
  }

  grade(grade: number): string[] {
    return [...(this.pupilsIn.get(grade) ?? [])].sort()
  }

  roster(): Record<number, string[]> {
    const roster: Record<number, string[]> = {}
    for (const [grade, pupils] of this.pupilsIn) {
      if (pupils.size > 0) roster[grade] = this.grade(grade)
    }
    return roster
  }
}
