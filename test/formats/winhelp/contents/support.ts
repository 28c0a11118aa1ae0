/** The entries without the lines that they were read from. */
export const withoutLines = (entries) =>
  entries?.map(({ target, children, ...entry }) => ({
    ...entry,
    ...(target && { target: { ...target, writtenAt: undefined } }),
    children: withoutLines(children),
  }));
