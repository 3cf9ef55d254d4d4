/** Works something out when it is first wanted, and keeps it. A failure is not kept, so it can be tried again. */
export function once<Arguments extends unknown[], Value>(
  compute: (...args: Arguments) => Value,
): (...args: Arguments) => Value {
  let kept: { readonly value: Value } | undefined;
  return (...args) => (kept ??= { value: compute(...args) }).value;
}
