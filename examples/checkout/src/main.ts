import { CommanderError } from 'commander';
import { checkout } from './checkout';
import { InputError } from './input-error';
import { parseOptions } from './options';
import { renderReceipt } from './receipt';
import { printable } from './terminal';

function problemsOf(error: unknown): readonly string[] {
  if (error instanceof InputError) return error.problems;
  if (error instanceof CommanderError)
    return [error.message.replace(/^error: /, ''), 'See: npm start -- --help'];
  return [error instanceof Error ? error.message : String(error)];
}

function fail(error: unknown): void {
  console.error(problemsOf(error).map(printable).join('\n'));
  process.exitCode = 1;
}

// A reader that stops early, such as `head`, is no fault; a full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});

try {
  const options = parseOptions(process.argv.slice(2), process.env);
  const receipt = checkout(options, (message) => console.error(printable(message)));
  process.stdout.write(`${renderReceipt(receipt, options.locale)}\n`);
} catch (error) {
  if (!(error instanceof CommanderError && error.exitCode === 0)) fail(error);
}
