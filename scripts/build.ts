import { buildBundles } from './build/bundles';
import { buildTypes } from './build/types';
import { runScript } from './run-script';

runScript(async () => {
  await buildBundles();
  buildTypes();
});
