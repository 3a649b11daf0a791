/** Something that runs a plain script. Both calls reject if the engine is not installed. */
export interface Host {
  readonly name: string;
  readonly hasIntl: boolean;
  version(): Promise<string>;
  /** Gives what the script logged. */
  run(file: string): Promise<string>;
}

export const TIME_LIMIT = 600_000;
