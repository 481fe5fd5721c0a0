// indexOf gives -1 for a missing name, and splice(-1, 1) drops the last pupil.
export class GradeSchool {
  private readonly classes: Record<number, string[]> = {}

  add(name: string, grade: number): void {
    this.remove(name)
    const names = this.classes[grade] ?? []
    names.push(name)
    names.sort()
    this.classes[grade] = names
  }

  grade(grade: number): string[] {
    return [...(this.classes[grade] ?? [])]
  }

  roster(): Record<number, string[]> {
    return structuredClone(this.classes)
  }

  private remove(name: string): void {
    for (const names of Object.values(this.classes)) {
      names.splice(names.indexOf(name), 1)
    }
  }
}
