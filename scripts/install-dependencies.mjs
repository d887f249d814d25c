// Runs `npm ci` where the packages are missing or out of date. It needs nothing but Node.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { npm } from './npm.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const { packages } = readJson('package-lock.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return (
    existsSync(join(root, manifest)) && readJson(manifest).version === packages[folder].version
  );
}

// `npm ci` would empty a linked folder, which belongs to another checkout.
const linked = lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();

if (!linked && !Object.keys(packages[''].devDependencies).every(isInstalled)) {
  console.error('Installing the dependencies (npm ci)');
  // Inside `npm pack --dry-run` or `npm install --global`, npm would inherit that flag.
  npm(root, 'ci', '--include=dev', '--ignore-scripts', '--no-dry-run', '--no-global');
}
