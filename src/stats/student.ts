const known = new Map<string, number>();

/** The t that leaves `level` of Student's distribution between -t and t. */
export function criticalT(level: number, freedom: number): number {
  // Past a few thousand degrees of freedom, t no longer moves in its first three digits.
  const degrees = Math.min(5000, Math.max(1, Math.round(freedom)));
  const key = `${level} ${degrees}`;
  let t = known.get(key);
  if (t === undefined) {
    let [low, high] = [0, Math.PI / 2];
    while (high - low > 1e-13) {
      const middle = (low + high) / 2;
      if (centralMass(middle, degrees) < level) low = middle;
      else high = middle;
    }
    if (known.size > 1000) known.clear();
    known.set(key, (t = Math.sqrt(degrees) * Math.tan(low)));
  }
  return t;
}

/** The mass within ±t, where t = √degrees × tan(angle). For whole degrees it is a finite series. */
function centralMass(angle: number, degrees: number): number {
  const odd = degrees % 2;
  const cosine = Math.cos(angle);
  let sum = 0;
  for (let power = odd, term = odd ? cosine : 1; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? ((angle + Math.sin(angle) * sum) * 2) / Math.PI : Math.sin(angle) * sum;
}
