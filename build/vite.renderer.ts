import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { notices } from './notices.ts';

export default defineConfig({
  root: join(import.meta.dirname, '..', 'renderer'),
  // Relative, because the loopback host serves the program under its token.
  base: './',
  plugins: [svelte({ configFile: false }), notices()],
  logLevel: 'warn',
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    // Read from the local disk, so size costs little.
    chunkSizeWarningLimit: 2000,
  },
});
