import ts from 'typescript';
import { parseShown, type Shown } from './shown.js';

export interface Problem {
  line: number;
  message: string;
}

export interface Instrumented {
  /** JavaScript that calls `__example.at(line)` before a statement and `.report(index, outcome)` at a claim. */
  javascript: string;
  claims: { line: number; shown: Shown }[];
  problems: Problem[];
}

/** Turns an example into a module that reports the outcome of each statement whose result is shown. */
export function instrument(code: string): Instrumented {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const lineAt = (position: number) => source.getLineAndCharacterOfPosition(position).line + 1;
  const textOf = ({ pos, end, kind }: ts.CommentRange) =>
    code.slice(pos + 2, kind === ts.SyntaxKind.MultiLineCommentTrivia ? end - 2 : end).trim();

  const claims: Instrumented['claims'] = [];
  const problems: Problem[] = (transpile(code).diagnostics ?? []).map(({ start = 0, messageText }) => ({
    line: lineAt(start),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  const edits: { start: number; end: number; text: string }[] = [];
  const insert = (start: number, text: string) => edits.push({ start, end: start, text });
  const claimed = new Set<number>();

  const commentsBelow = (statement: ts.Node): ts.CommentRange[] => {
    const comments = ts.getLeadingCommentRanges(code, statement.end) ?? [];
    if (!comments[0] || !textOf(comments[0]).startsWith('=>')) return [];
    const stop = comments.findIndex(
      (comment, index) =>
        lineAt(comment.pos) !== lineAt(statement.end) + 1 + index || textOf(comment).startsWith('@ts-'),
    );
    return stop < 0 ? comments : comments.slice(0, stop);
  };

  const claim = (statement: ts.ExpressionStatement): void => {
    const beside = ts.getTrailingCommentRanges(code, statement.end) ?? [];
    const comments = beside.length > 0 ? beside : commentsBelow(statement);
    if (!comments[0]) return;
    for (const { pos } of comments) claimed.add(pos);

    const line = lineAt(comments[0].pos);
    const text = comments.map(textOf).join('\n').replace(/^=>/, '');
    const shown = parseShown(text);
    if (!shown) {
      const message = `"${text.trim()}" is neither a JavaScript literal nor "throws CODE". Put prose on its own line.`;
      problems.push({ line, message });
      return;
    }
    // Inline and not in a callback, so that `await` and `this` keep their meaning.
    const report = `__example.report(${claims.push({ line, shown }) - 1}`;
    insert(statement.getStart(), `try { ${report}, { value: (`);
    const closing = `) }); } catch (error) { ${report}, { error }); }`;
    edits.push({ start: statement.expression.end, end: statement.end, text: closing });
  };

  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node)) claim(node);
    ts.forEachChild(node, visit);
  };
  for (const statement of source.statements) {
    insert(statement.getStart(), `;__example.at(${lineAt(statement.getStart())});`);
    visit(statement);
  }

  // A result shown anywhere else would look checked, and not be.
  const findStrays = (node: ts.Node): void => {
    const beside = (ts.getTrailingCommentRanges(code, node.end) ?? []).filter((c) => parseShown(textOf(c)));
    const arrows = (ts.getLeadingCommentRanges(code, node.pos) ?? [])
      .concat(ts.getTrailingCommentRanges(code, node.end) ?? [])
      .filter((comment) => textOf(comment).startsWith('=>'));
    for (const { pos } of [...beside, ...arrows]) {
      if (claimed.has(pos)) continue;
      claimed.add(pos);
      problems.push({
        line: lineAt(pos),
        message: 'a shown result must directly follow an expression statement',
      });
    }
    node.getChildren().forEach(findStrays);
  };
  findStrays(source);

  const edited = edits
    .sort((a, b) => a.start - b.start)
    .reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
  return { javascript: transpile(edited).outputText, claims, problems };
}

function transpile(code: string): ts.TranspileOutput {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  return ts.transpileModule(code, { compilerOptions, reportDiagnostics: true });
}
