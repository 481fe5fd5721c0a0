// grade returns the school's own list, so the caller can change it.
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
    return this.classes[grade] ?? []
  }

  roster(): Record<number, string[]> {
    return structuredClone(this.classes)
  }

  private remove(name: string): void {
    for (const names of Object.values(this.classes)) {
      const index = names.indexOf(name)
      if (index !== -1) names.splice(index, 1)
    }
  }
}
