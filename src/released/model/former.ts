/** What a reader says of 0.1.0's reading of the same file, so that its URLs can be kept. */

export interface FormerTopic {
  /** What was read as its title or first words, where that differs. */
  formerTitle?: string;
}

export interface FormerBook {
  /** Topics that were published and are no more. Their URLs lead to the book's start. */
  withdrawnTopics?: { id: string; title: string }[];
}
