/** Something that the author of a document should know. */
export interface Diagnostic {
  /** `error`: no chart is possible. `warning`: a part was skipped or changed. `info`: advice. */
  severity: 'error' | 'warning' | 'info';
  /** A stable name for the kind of problem, such as `unknown-key`. */
  code: string;
  /** Where it is in the document, such as `measures[0].id`. Empty for the document as a whole. */
  path: string;
  /** The value, the cause and the fix. */
  message: string;
}

/** Thrown when no chart is possible. */
export class ChartfoldError extends Error {
  override readonly name = 'ChartfoldError';
  /** The errors, and every other diagnostic found before them. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Collects the diagnostics of one build. Panels repeat work, so each problem is kept once. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.code} ${diagnostic.path}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push(diagnostic);
  }

  warn(code: string, path: string, message: string): void {
    this.add({ severity: 'warning', code, path, message });
  }

  fail(code: string, path: string, message: string): never {
    throw new ChartfoldError([...this.diagnostics, { severity: 'error', code, path, message }]);
  }
}

/** A value as a message quotes it: short, and safe for any input. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 59)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** ` Did you mean "x"?` for the nearest name, or nothing when none is near. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.min(wrong.length, Math.max(2, Math.floor(wrong.length / 3) + 1));
  for (const name of names) {
    if (Math.abs(name.length - wrong.length) >= least || name.length > 100) continue;
    const distance = editDistance(wrong.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`;
}

/** Swapping two neighbours counts as one edit, as it is the commonest typing slip. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
      );
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}
