/** Makes a value when it is first asked for, and keeps it. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/**
 * Adds a property that is made when it is first read, for names and sentences that most solves never show.
 * It is enumerable, so a copy of the object, or a message from a worker, holds it as plain data.
 */
export function withLazy<O extends object, K extends string, T extends object>(
  object: O,
  key: K,
  make: () => T,
): O & Readonly<Record<K, T>> {
  return Object.defineProperty(object, key, { get: once(make), enumerable: true, configurable: true }) as O &
    Record<K, T>;
}

/** Like `{ ...object, ...changes }`, but what is lazy stays so. */
export function copyWith<O extends object, C extends object>(object: O, changes: C): Omit<O, keyof C> & C {
  const properties = { ...Object.getOwnPropertyDescriptors(object), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, properties) as Omit<O, keyof C> & C;
}
