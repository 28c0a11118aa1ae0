import { Document, Scalar, visit } from 'yaml';

/** MkDocs reads YAML 1.1, where `no`, `=` and `1:30` are not text; most other tools read 1.2. */
export function toYaml(value: unknown, flowLists = false): string {
  const document = new Document(value, { compat: 'yaml-1.1', aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      const isRisky = typeof node.value === 'string' && !/^\p{L}/u.test(node.value);
      if (isRisky) node.type = Scalar.QUOTE_DOUBLE;
    },
    Seq(_, node) {
      node.flow =
        flowLists && node.items.every((item) => typeof (item as Scalar).value === 'number');
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** One line, without the characters that YAML forbids. */
export function printable(words: string): string {
  return words
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .trim();
}
