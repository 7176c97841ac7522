#!/usr/bin/env node
import { ensureRuntime } from './runtime.js';

await ensureRuntime();
await import(new URL('../dist/node/cli.js', import.meta.url).href);
