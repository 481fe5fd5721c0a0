// Known flaw: `add` searches every list, so it gets slow in a large school.

export class GradeSchool {
  /** The roster itself. Every list is kept in order. */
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
    // A spread would copy the object, and still share the lists inside it.
    return structuredClone(this.classes)
  }

  /** Nothing says which grade the pupil is in, so every list is searched. */
  private remove(name: string): void {
    for (const names of Object.values(this.classes)) {
      const index = names.indexOf(name)
      if (index !== -1) names.splice(index, 1)
    }
  }
}
