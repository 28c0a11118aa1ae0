/** How far a build has come. The stages follow each other in this order. */
export type Progress =
  | { stage: 'read'; file: string; done: number; total: number }
  | { stage: 'link' }
  | { stage: 'transform'; done: number; total: number }
  | { stage: 'write' };
