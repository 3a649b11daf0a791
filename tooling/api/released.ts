// The names that programs may rely on. The record only grows, so writing the listing anew cannot hide a loss.
import type { Entry } from './surface.js';

/** By entry: each export, as `add` or `type Tax`, and what a type offers, as `Tax.code` or `Mode.ceil`. */
export type Names = Record<string, string[]>;

export function namesOf(entries: Entry[]): Names {
  return Object.fromEntries(
    entries.map(({ specifier, items }) => [
      specifier,
      items
        .filter(({ exported }) => exported)
        .flatMap(({ name, kind, typeOnly, members }) => [
          kind === 'type' || typeOnly ? `type ${name}` : name,
          ...members.map((member) => `${name}.${member}`),
        ]),
    ]),
  );
}

/** A line for each released name that is no longer there. */
export function lostNames(released: Names, now: Names): string[] {
  return Object.entries(released).flatMap(([specifier, names]) =>
    names.filter((name) => !now[specifier]?.includes(name)).map((name) => `${specifier} has lost ${name}`),
  );
}

export function withNewNames(released: Names, now: Names): Names {
  return Object.fromEntries(
    Object.keys({ ...released, ...now }).map((specifier) => [
      specifier,
      [...new Set([...(released[specifier] ?? []), ...(now[specifier] ?? [])])].sort(),
    ]),
  );
}
