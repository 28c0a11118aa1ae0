/** A fault in the user's own layouts or strings. Its message is one line that names the file. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError';
}
