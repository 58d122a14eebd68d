import { fileURLToPath } from 'node:url';

/** The path of a file that ships with the package. src/ and dist/ lie at the same depth, so it holds for both. */
export const packagePath = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
