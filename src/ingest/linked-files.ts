import type { Input } from './input.ts';

const stepsOf = (path: string): string[] =>
  path
    .normalize()
    .toLowerCase()
    .split(/[\\/:]/)
    .reverse();

/**
 * A link names a file by its path on the author's disk. It means the input of that name whose
 * folders agree furthest with that path; of equals, the one `beside` the document.
 */
export function linkedInput(
  wanted: string,
  beside: Input | undefined,
  given: Input[],
): Input | undefined {
  const steps = stepsOf(wanted);
  let best = { input: beside, agreed: 0 };
  for (const input of beside ? [beside, ...given] : given) {
    const own = stepsOf(input.path);
    const agreed = [...steps, undefined].findIndex((step, at) => !step || step !== own[at]);
    if (agreed > best.agreed) best = { input, agreed };
  }
  return best.input;
}
