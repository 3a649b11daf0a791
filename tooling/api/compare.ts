import { structuredPatch } from 'diff';

/** Texts by the name of their file. */
export type Files = ReadonlyMap<string, string>;

function hunksByFile(committed: Files, built: Files) {
  return [...new Set([...committed.keys(), ...built.keys()])]
    .sort()
    .map((file) => {
      const [before, after] = [committed.get(file) ?? '', built.get(file) ?? ''];
      return { file, hunks: structuredPatch(file, file, before, after, '', '', { context: 2 }).hunks };
    })
    .filter(({ hunks }) => hunks.length > 0);
}

/** A diff for each file of the listing that differs, under a line that says whether it breaks callers. */
export function listingChanges(committed: Files, built: Files): string[] {
  return hunksByFile(committed, built).map(({ file, hunks }) => {
    const lines = hunks.flatMap((hunk) => hunk.lines);
    const removed = lines.filter((line) => /^-[^#]/.test(line)).length;
    const grown = hunks.some((hunk) => gainsRequiredMember(hunk.lines));
    let verdict = 'additions only';
    if (grown) verdict = 'BREAKING for callers who supply this type: it has a new required member';
    if (removed > 0) verdict = `BREAKING: ${removed} ${removed === 1 ? 'line' : 'lines'} removed or changed`;

    const old = (committed.get(file) ?? '').split('\n');
    const body = hunks.flatMap(({ oldStart, lines: changed }) => {
      const within = old.slice(0, oldStart).findLast((line) => /^\w/.test(line)) ?? '';
      return [
        `@@ line ${oldStart} @@ ${old[oldStart - 1]?.startsWith(' ') ? within : ''}`.trim(),
        ...changed,
      ];
    });
    return [`tests/api/${file}: ${verdict}`, ...body].join('\n');
  });
}

// Only a run of added lines that starts inside a declaration counts: a new type breaks nobody.
function gainsRequiredMember(lines: string[]): boolean {
  let inNewDeclaration = false;
  return lines.some((line) => {
    if (/^[+ ]\w/.test(line)) inNewDeclaration = line.startsWith('+');
    return !inNewDeclaration && /^\+ {4}(readonly )?\w+[:(<]/.test(line);
  });
}

/** The files that are changed, missing or left over. */
export function staleFiles(committed: Files, built: Files): string[] {
  return hunksByFile(committed, built).map(({ file }) => file);
}
