import { EventEmitter } from 'node:events';

/**
 * Some members of one of Electron's objects, each checked against Electron's typings, on an event
 * emitter. Using any other member throws, so the shell cannot come to rely on one unnoticed.
 */
export function partial<Whole extends object>(members: Partial<Whole>): Whole & EventEmitter {
  const target = Object.assign(new EventEmitter(), members);
  return new Proxy(target, {
    get(object, name) {
      if (name in object || typeof name === 'symbol' || name === 'then') {
        return Reflect.get(object, name);
      }
      throw new Error(`The stand-in for Electron has no ${name}`);
    },
  }) as Whole & EventEmitter;
}

/** Throws where Electron's documentation says that a call is not allowed. */
export function rule(holds: boolean, text: string): void {
  if (!holds) throw new Error(`Electron forbids this: ${text}`);
}
