/** The script that holds a file's bytes, so that a page opened from disk can save it by its name. */
export function diskCopyPath(pathFromRoot: string): string {
  return `${pathFromRoot}.js`;
}
