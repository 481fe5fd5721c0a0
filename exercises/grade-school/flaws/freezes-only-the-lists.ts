// The lists are frozen, but the object that holds them is the school's own.
export class GradeSchool {
  private readonly classes: Record<string, readonly string[]> = {}

  add(name: string, grade: number): void {
    for (const [each, names] of Object.entries(this.classes)) {
      this.classes[each] = Object.freeze(
        names.filter((other) => other !== name),
      )
    }
    this.classes[grade] = Object.freeze([...this.grade(grade), name].sort())
  }

  grade(grade: number): readonly string[] {
    return this.classes[grade] ?? []
  }

  roster(): Record<string, readonly string[]> {
    return this.classes
  }
}
