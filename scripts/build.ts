import { buildExtension, buildLibrary } from './build/bundles';
import { runScript } from './run-script';

runScript(() => Promise.all([buildExtension(), buildLibrary()]));
