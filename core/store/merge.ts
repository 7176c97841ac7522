export type { Side } from './merge/index.ts';
