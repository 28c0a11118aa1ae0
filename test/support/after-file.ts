/** Vitest runs this anew for each test file, while the other modules are loaded once for all. */

import { afterAll } from 'vitest';
import { cleanUps } from './clean-ups.ts';

afterAll(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));
