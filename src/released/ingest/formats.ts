/** Whether 0.2.0 read a format. A book in any other must not take the URL of a namesake. */
export function wasReleased(formatName: string): boolean {
  return /^(WinHelp|PanotiSoft|RISC OS|Windows (bitmap|metafile))/.test(formatName);
}
