import { FORMATS } from './formats.ts';

/** "1 survey", "1,200 surveys". Japanese has no need of it. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${FORMATS.en.number(count)} ${count === 1 ? one : many}`;
}
