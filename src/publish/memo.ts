/** Keeps each step's last result, and gives it again while what went into the step is the same. */
export class Memo {
  /** For a step that must run again, and can spare itself parts of its work. */
  readonly parts = new Map<string, unknown>();
  readonly #steps = new Map<string, { inputs: unknown[]; result: unknown }>();

  async of<Result>(
    step: string,
    inputs: unknown[],
    make: () => Result | Promise<Result>,
  ): Promise<Result> {
    const last = this.#steps.get(step);
    if (last?.inputs.every((input, at) => input === inputs[at])) return last.result as Result;
    this.#steps.delete(step);
    const result = await make();
    this.#steps.set(step, { inputs, result });
    return result;
  }
}
