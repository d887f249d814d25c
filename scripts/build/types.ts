import { join } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { root } from '../paths';
import { writeIfChanged } from './write-if-changed';

/** Declares what the core's index exports, and exports nothing else. */
export function buildTypes() {
  const [declarations] = generateDtsBundle(
    [
      {
        filePath: join(root, 'src/core/index.ts'),
        output: { exportReferencedTypes: false, noBanner: true },
      },
    ],
    { preferredConfigPath: join(__dirname, 'tsconfig.types.json') },
  );
  writeIfChanged(join(root, 'dist/core.d.ts'), declarations);
}
