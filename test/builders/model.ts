/** Small books, written straight in the model. */

export const text = (value) => ({ type: 'text', value });

const inline = (child) => (typeof child === 'string' ? text(child) : child);

export const paragraph = (...children) => ({ type: 'paragraph', children: children.map(inline) });

export const link = (label, target) => ({ type: 'link', target, children: [text(label)] });

export const toTopic = (id, rest = {}) => ({ kind: 'topic', address: { topic: id }, ...rest });

/** A string stands for a paragraph. */
export const topic = (id, title, blocks = [`About ${title ?? id}.`], rest = {}) => ({
  id,
  title,
  content: {
    type: 'root',
    layout: 'flow',
    children: blocks.map((block) => (typeof block === 'string' ? paragraph(block) : block)),
  },
  ...rest,
});

export const book = (name, topics, rest = {}) => ({
  source: `${name}.hlp`,
  name,
  title: `The ${name}`,
  language: 'en',
  topics,
  assets: [],
  ...rest,
});
