/** Words that an LP or MPS reader would take for its own, and starts that it would take for a number. */
const RESERVED =
  /^(?:(?:max|min)(?:imi[sz]e|imum)?|st|subject|such|bounds?|free|gen|generals?|int|integers?|bin|binary|binaries|semis?|sos|end|name|rhs|ranges|rows|columns|endata|objsense|e|)$|^(?:\d|e\d|inf|nan)/i;

/** Every solver takes names of this length. */
const LONGEST_NAME = 200;

/** Hands out names that any solver reads: ASCII letters, digits and underscores, and never the same one twice. */
export function safeNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const plain = name
      .normalize("NFKD")
      .replace(/[\u0300-\u036F$]/g, "")
      .replace(/\W+/g, "_")
      .slice(0, LONGEST_NAME);
    const stem = RESERVED.test(plain) ? `_${plain}` : plain;
    let safe = stem;
    let count = uses.get(stem) ?? 1;
    while (uses.has(safe)) safe = `${stem}_${++count}`;
    uses.set(safe, 1).set(stem, count);
    return safe;
  };
}
