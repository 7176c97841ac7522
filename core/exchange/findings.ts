import { type ImportChoices, MAX_ROW_PROBLEMS } from '../records/import/choices.ts';
import type { ImportProblem, RowProblem, TalliedNotice } from '../records/problems/import.ts';

/** What one reading asks, objects to and mentions, and the choices that it went by. */
export class Findings {
  readonly given: ImportChoices;
  readonly remembered: ImportChoices;
  readonly inEffect: ImportChoices;
  readonly recalled = new Set<keyof ImportChoices>();
  readonly questions: ImportProblem[] = [];
  readonly notices: ImportProblem[] = [];
  rowProblemCount = 0;
  private problems: RowProblem[] = [];
  private readonly said = new Set<string>();
  private readonly tallies = new Map<TalliedNotice, { count: number; row: number }>();

  constructor(given: ImportChoices, remembered: ImportChoices) {
    this.given = given;
    this.remembered = remembered;
    this.inEffect = { ...given };
  }

  /** The user's answer, now or earlier. Call it only where the file leaves the matter open. */
  answer<Key extends keyof ImportChoices>(key: Key): ImportChoices[Key] {
    if (this.given[key] !== undefined) return this.given[key];
    const earlier = this.remembered[key];
    if (earlier !== undefined) {
      this.recalled.add(key);
      this.inEffect[key] = earlier;
    }
    return earlier;
  }

  /** Each question is asked once, of the first cell that raises it. */
  ask(question: ImportProblem): void {
    const topic = question.code + ('field' in question ? question.field : '');
    if (this.isNew(topic)) this.questions.push(question);
  }

  mention(notice: ImportProblem): void {
    const topic = notice.code + ('choice' in notice ? notice.choice : '');
    if (this.isNew(topic)) this.notices.push(notice);
  }

  tally(code: TalliedNotice, row: number): void {
    const tally = this.tallies.get(code);
    if (tally) {
      tally.count++;
      tally.row = Math.min(tally.row, row);
      return;
    }
    const notice = { code, count: 1, row };
    this.tallies.set(code, notice);
    this.notices.push(notice);
  }

  reject(problem: RowProblem): void {
    this.rowProblemCount++;
    if (this.problems.push(problem) > 2 * MAX_ROW_PROBLEMS) this.problems = this.rowProblems();
  }

  /** The first, by row. */
  rowProblems(): RowProblem[] {
    return this.problems.toSorted((a, b) => a.row - b.row).slice(0, MAX_ROW_PROBLEMS);
  }

  private isNew(topic: string): boolean {
    return this.said.size < this.said.add(topic).size;
  }
}
