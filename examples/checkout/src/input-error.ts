/** A fault in what the user gave us. Each problem is one line that names its cause. */
export class InputError extends Error {
  readonly problems: readonly string[];

  constructor(problems: string | readonly string[]) {
    const list = typeof problems === 'string' ? [problems] : problems;
    super(list.join('\n'));
    this.problems = list;
  }
}

/** The user's text as a message shows it: in quotes, and cut when long. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

export interface Problem {
  line: number;
  cause: string;
}

/** Throws a file's problems, if it has any, in the order of its lines. */
export function refuse(file: string, problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  throw new InputError(
    problems.toSorted((a, b) => a.line - b.line).map(({ line, cause }) => `${file}, line ${line}: ${cause}`),
  );
}
