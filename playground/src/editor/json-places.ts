export type Path = (string | number)[];

/** A key or a value in JSON text. */
export interface Place {
  from: number;
  to: number;
  path: Path;
  isKey: boolean;
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"?|[{}[\],:]|[^\s{}[\],:"]+/g;

function keyOf(token: string): string {
  try {
    return String(JSON.parse(token));
  } catch {
    return token.replaceAll('"', '');
  }
}

/** The keys and values of a text, in order. It reads on through mistakes, as text is mostly broken while it is typed. */
export function placesIn(text: string): Place[] {
  const places: Place[] = [];
  const path: Path = [];
  let wantsValue = true;
  for (const { 0: token, index: from } of text.matchAll(TOKEN)) {
    const last = path.at(-1);
    if (token === ':') wantsValue = true;
    else if (token === ',') {
      if (typeof last === 'number') path[path.length - 1] = last + 1;
      wantsValue = false;
    } else if (token === '}' || token === ']') {
      path.pop();
      wantsValue = false;
    } else {
      const opens = token === '{' || token === '[';
      const isKey = !opens && !wantsValue && typeof last === 'string';
      if (isKey) path[path.length - 1] = keyOf(token);
      places.push({ from, to: from + token.length, path: path.slice(0, 64), isKey });
      if (opens) path.push(token === '{' ? '' : 0);
      wantsValue = false;
    }
  }
  return places;
}

const pathText = (path: Path): string =>
  path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');

/** Where a diagnostic's path is. For one that is not in the text, the nearest part above it that is. */
export function locate(places: Place[], path: string, wantsKey: boolean): Pick<Place, 'from' | 'to'> {
  for (
    let wanted = path;
    wanted;
    wanted = wanted.slice(0, Math.max(wanted.lastIndexOf('.'), wanted.lastIndexOf('['), 0))
  ) {
    const found = places.filter((place) => pathText(place.path) === wanted);
    const [first, last] = [found[0], found.at(-1)];
    if (!last) continue;
    if (wantsKey) return first;
    // A bracket or a digit alone is too small to see.
    return last.to - last.from === 1 ? { from: first.from, to: last.to } : last;
  }
  return places[0] ?? { from: 0, to: 0 };
}
