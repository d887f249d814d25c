import { packageExtension } from './build/vsix';
import { root } from './paths';
import { runScript } from './run-script';

runScript(() => packageExtension(root));
