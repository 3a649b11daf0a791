export interface EntryPoint {
  /** `storage/drizzle`: its path in the package, and in packages/exactmoney/src. The root is `index`. */
  name: string;
  /** What it is for, in the reference. */
  about: string;
  /** Its guide under docs/. */
  guide: string;
  /** Another entry with the same names. Its page in the reference then says only what differs. */
  like?: string;
  /**
   * The optional peers that it needs. It then loads them as it was loaded itself, by `import` or by `require`.
   * Every other entry is tried before these are installed.
   */
  peers?: string[];
  /** Whether the `<script>` build has it as a namespace. */
  inScript?: boolean;
  /** Whether `require` gives its default export. */
  callable?: boolean;
  probe: Probe;
}

/** What a project that has installed the package tries on an entry. */
export interface Probe {
  /** Further modules in scope, by name, such as a peer. They are loaded in the same way as `entry`. */
  imports?: Record<string, string>;
  /**
   * TypeScript expressions and their JSON results. In scope: `entry`, `main` (the root entry), USD, EUR, and
   * `thrown(call)`, which gives the call's error.
   */
  results: [expression: string, expected: unknown][];
  /** Further results, which hold only where `entry` comes from `require`. */
  required?: Probe['results'];
  /** Expressions that must not compile, which shows that the types are not `any`. */
  rejected: string[];
}
