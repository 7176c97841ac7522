import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

function noticesOf(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name === 'licenses') return readdirSync(path).map((inner) => join(path, inner));
    return /^notice/i.test(name) ? [path] : [];
  });
}

/**
 * Ships what the bundled libraries' licences ask for. Vite gathers the licences; this adds the
 * NOTICE files that Apache's asks for, and the licences of what a library has itself bundled.
 */
export function notices(): Plugin {
  return {
    name: 'notices',
    config: () => ({ build: { license: { fileName: 'LICENSES.md' } } }),
    generateBundle(_options, bundle) {
      const ids = Object.values(bundle).flatMap((file) =>
        'moduleIds' in file ? file.moduleIds : [],
      );
      const matches = ids.map((id) => PACKAGE_FOLDER.exec(id)).filter((match) => match !== null);
      const packages = new Map(matches.map(([folder, name]) => [name, folder]));
      const sections = [...packages].flatMap(([name, folder]) =>
        noticesOf(folder).map((path) => `## ${name}\n\n${readFileSync(path, 'utf8')}`),
      );
      if (sections.length === 0) return;
      this.emitFile({ type: 'asset', fileName: 'NOTICES.md', source: sections.sort().join('\n') });
    },
  };
}
