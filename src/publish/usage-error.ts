/** A wrong option, or an output folder that is not ours. Nothing has been written. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
