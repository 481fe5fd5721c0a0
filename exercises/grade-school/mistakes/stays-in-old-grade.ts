// A pupil who moves is added to the new grade, and never leaves the old one.
export class GradeSchool {
  private readonly pupilsIn = new Map<number, Set<string>>()

  add(name: string, grade: number): void {
    const pupils = this.pupilsIn.get(grade) ?? new Set<string>()
    pupils.add(name)
    this.pupilsIn.set(grade, pupils)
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
