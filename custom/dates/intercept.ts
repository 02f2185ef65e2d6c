import type { Handle } from "../base/handle";

type Method<Owner, Result> = (this: Owner, ...args: unknown[]) => Result;

/**
 * Lets `instead` answer for a method of a class. It is given the instance, and the method as it was with its arguments.
 * If others have wrapped the method since, removing this leaves their wrapper in place.
 */
export function intercept<Owner extends object, Result>(
  prototype: Owner,
  name: keyof Owner,
  instead: (instance: Owner, original: (instance: Owner) => Result) => Result,
): Handle {
  const methods = prototype as Record<keyof Owner, Method<Owner, Result>>;
  const original = methods[name];
  let isOn = true;
  const wrapper: Method<Owner, Result> = function (...args) {
    const run = (instance: Owner): Result => original.apply(instance, args);
    return isOn ? instead(this, run) : run(this);
  };
  methods[name] = wrapper;
  return {
    remove() {
      isOn = false;
      if (methods[name] === wrapper) methods[name] = original;
    },
  };
}

/** An object that is `original` in all but `members`. What is written to it does not reach the original. */
export const standIn = <Original extends object>(original: Original, members: Partial<Original>): Original =>
  Object.assign(Object.create(original), members);
