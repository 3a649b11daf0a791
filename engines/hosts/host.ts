/** Something that runs a plain script. Both calls reject if the engine is not installed. */
export interface Host {
  readonly name: string;
  readonly hasIntl: boolean;
  /** The start of each fault that docs/engines.md lists for this engine. One that is gone fails too. */
  readonly knownFaults?: readonly string[];
  version(): Promise<string>;
  /** Gives what the script logged. */
  run(file: string): Promise<string>;
}

export const TIME_LIMIT = 600_000;
