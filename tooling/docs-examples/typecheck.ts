import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../repository.js';
import { moduleFolder, type Example } from './run.js';

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

/**
 * Gives a function that lists the type errors in one of `examples`, each as `file:line: cause`.
 * They share one program, which is made on first use.
 */
export function typeChecker(examples: Example[]): (example: Example) => string[] {
  const pathOf = (example: Example) =>
    join(moduleFolder, `${examples.indexOf(example)}.mts`).replaceAll('\\', '/');
  const sources = new Map(examples.map((example) => [pathOf(example), example.code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  let program: ts.Program | undefined;

  return (example) => {
    program ??= ts.createProgram([...sources.keys()], options, host);
    const source = program.getSourceFile(pathOf(example))!;
    return ts.getPreEmitDiagnostics(program, source).map(({ start = 0, messageText }) => {
      const line = source.getLineAndCharacterOfPosition(start).line + 1;
      return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  };
}
