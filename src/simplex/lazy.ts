/** Makes a value when it is first asked for, and keeps it. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

const MAKERS = Symbol('makers');
interface Lazy {
  readonly [MAKERS]?: Record<string, () => object>;
}

/** One getter serves all objects. V8 would keep a getter of their own, and all that it refers to, until a full collection. */
const getters: Record<string, PropertyDescriptor> = {};

/**
 * Adds a property that is made when it is first read, for names and sentences that most solves never show.
 * It is enumerable, so a copy of the object, or a message from a worker, holds it as plain data.
 */
export function withLazy<O extends object, K extends string, T extends object>(
  object: O,
  key: K,
  make: () => T,
): O & Readonly<Record<K, T>> {
  const makers = (object as Lazy)[MAKERS] ?? {};
  makers[key] = once(make);
  getters[key] ??= {
    enumerable: true,
    configurable: true,
    get(this: Lazy) {
      return this[MAKERS]?.[key]();
    },
  };
  Object.defineProperty(object, MAKERS, { value: makers });
  return Object.defineProperty(object, key, getters[key]) as O & Record<K, T>;
}

/** Like `{ ...object, ...changes }`, but what is lazy stays so. */
export function copyWith<O extends object, C extends object>(object: O, changes: C): Omit<O, keyof C> & C {
  const makers = (object as Lazy)[MAKERS];
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(object)) {
    if (makers?.[key] && !(key in changes)) withLazy(copy, key, makers[key]);
    else copy[key] = key in changes ? undefined : object[key as keyof O];
  }
  return Object.assign(copy, changes) as Omit<O, keyof C> & C;
}
