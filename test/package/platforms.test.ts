// The npm scripts' launcher on each system, faked, with a script that stands in for npm.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { launcherWith, posingAs, ROOT } from './support/old-node.ts';

const NPM = `#!/bin/sh
echo "$1" >> calls
if [ "$1" = install ]; then echo '{"packages":{}}' > node_modules/.package-lock.json; exit; fi
[ -n "$BINARY" ] || { echo 'npm error notarget' >&2; exit 1; }
mkdir node_modules/node/bin && ln -s "${process.execPath}" "node_modules/node/bin/$BINARY"`;

/** `binary` is the file that the registry's `node` package brings for this system, if any. */
function firstRun(version, platform, arch, binary) {
  const root = launcherWith({
    'package-lock.json': { packages: { '': {} } },
    'node_modules/node/package.json': {},
    'test/studies/version.ts': 'console.log(process.versions.node)',
    'path/npm': NPM,
  });
  cpSync(join(ROOT, 'build'), join(root, 'build'), { recursive: true });
  chmodSync(join(root, 'path', 'npm'), 0o755);
  const env = {
    PATH: join(root, 'path') + delimiter + process.env.PATH,
    // The shell that Node starts when it takes itself to be on Windows.
    comspec: '/bin/sh',
    BINARY: binary,
    npm_config_loglevel: 'silent',
  };
  const args = [...posingAs(version, platform, arch), 'build/run.js', 'study', 'version'];
  const ending = spawnSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' });
  return { ...ending, npmCalls: readFileSync(join(root, 'calls'), 'utf8').trim().split('\n') };
}

const WITH_BINARY = [
  ['linux', 'x64', 'node'],
  ['win32', 'x64', 'node.exe'],
];
const WITHOUT_BINARY = [
  ['darwin', 'arm64', ''],
  ['darwin', 'x64', ''],
  ['win32', 'arm64', ''],
];
const RAN = { status: 0, stdout: `${process.versions.node}\n`, stderr: '' };

describe.skipIf(process.platform === 'win32')('the first npm script in a fresh clone', () => {
  test.each([...WITH_BINARY, ...WITHOUT_BINARY])(
    "uses the machine's Node 24 on %s %s",
    (...system) => {
      expect(firstRun('24.0.0', ...system)).toMatchObject({ ...RAN, npmCalls: ['install'] });
    },
  );

  test.each(WITH_BINARY)('fetches a newer Node than 20 on %s %s', (...system) => {
    expect(firstRun('20.0.0', ...system)).toMatchObject({
      ...RAN,
      npmCalls: ['install', 'rebuild'],
    });
  });

  test.each(WITHOUT_BINARY)('names the Node to install on %s %s', (platform, arch, binary) => {
    const { status, stderr } = firstRun('22.1.0', platform, arch, binary);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      new RegExp(`^Pondweed needs Node 24.*${platform}-${arch}\\. Install Node 24.*\\n$`),
    );
  });
});

test('npm may leave the node package out', () => {
  expect(manifest.dependencies).not.toHaveProperty('node');
  expect(manifest.optionalDependencies).toHaveProperty('node');
});
