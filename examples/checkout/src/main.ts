import { CommanderError } from 'commander';
import { checkout } from './checkout';
import { withDatabase } from './database';
import { withoutPasswords } from './database-option';
import { InputError } from './input-error';
import { parseOptions } from './options';
import { saveOrder } from './order-store';
import { renderReceipt } from './receipt';
import { printable } from './terminal';

function problemsOf(error: unknown): readonly string[] {
  if (error instanceof InputError) return error.problems;
  if (error instanceof CommanderError)
    return [error.message.replace(/^error: /, ''), 'See: npm start -- --help'];
  return [error instanceof Error ? error.message : String(error)];
}

function fail(error: unknown): void {
  console.error(problemsOf(error).map(withoutPasswords).map(printable).join('\n'));
  process.exitCode = 1;
}

// A reader that stops early, such as `head`, is no fault; a full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});

const warn = (message: string) => console.error(printable(message));

try {
  const options = parseOptions(process.argv.slice(2), process.env);
  // Priced first: a bad order neither waits for a database nor touches one.
  const order = checkout(options, warn);
  const { id, receipt } = await withDatabase(options.database, warn, (database) =>
    saveOrder(database, order),
  );
  if (options.database) receipt.title += `, saved as order ${id}`;
  process.stdout.write(`${renderReceipt(receipt, options.locale)}\n`);
} catch (error) {
  if (!(error instanceof CommanderError && error.exitCode === 0)) fail(error);
}
