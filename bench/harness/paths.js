import { fileURLToPath } from 'node:url';

export const benchPath = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const BUN = benchPath('node_modules/.bin/bun');
