import { originals } from './originals.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const ARRAY_MUTATORS = new Set<PropertyKey>([
  'copyWithin',
  'fill',
  'pop',
  'push',
  'reverse',
  'shift',
  'sort',
  'splice',
  'unshift',
]);
const SET_MUTATORS = new Set<PropertyKey>(['add', 'clear', 'delete']);

/**
 * Makes a function that gives, for an array or a set, a stand-in whose changes call `changed`.
 * A collection always gets the same stand-in; any other value comes back as it is.
 */
export function createWatcher(changed: () => void): <T>(value: T) => T {
  const standIns = new WeakMap<object, object>();
  return <T>(value: T): T => {
    const canChange = value instanceof Set || (Array.isArray(value) && !Object.isFrozen(value));
    if (!canChange) return value;
    let standIn = standIns.get(value);
    if (!standIn) {
      standIn = watch(value, changed);
      standIns.set(value, standIn).set(standIn, standIn);
      originals.set(standIn, value);
    }
    return standIn as T;
  };
}

function watch(collection: unknown[] | Set<unknown>, changed: () => void): object {
  const isSet = collection instanceof Set;
  const mutators = isSet ? SET_MUTATORS : ARRAY_MUTATORS;
  let runningMutators = 0;

  const wrote = (succeeded: boolean): boolean => {
    if (succeeded && runningMutators === 0) changed();
    return succeeded;
  };

  // A mutator runs on the collection itself, at native speed, and counts as one change. Under a
  // framework's proxy it has to run through that proxy, which is watching too.
  const asOneChange = (method: Method): Method =>
    function (...args) {
      runningMutators++;
      try {
        const result = method.apply(this === standIn ? collection : this, args);
        return result === collection ? standIn : result;
      } finally {
        runningMutators--;
        wrote(true);
      }
    };

  const standIn: object = new Proxy(collection, {
    get(target, key): unknown {
      // Vue would call Set.prototype's methods on the stand-in, so it is asked not to wrap it.
      if (isSet && key === '__v_skip') return true;
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      if (mutators.has(key)) return asOneChange(member as Method);
      // The methods of a set refuse to run on a proxy.
      return isSet ? member.bind(target) : member;
    },
    set: (target, key, value): boolean => wrote(Reflect.set(target, key, value)),
    deleteProperty: (target, key): boolean => wrote(Reflect.deleteProperty(target, key)),
  });
  return standIn;
}
