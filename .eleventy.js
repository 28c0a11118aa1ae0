import rehelp from 'rehelp/eleventy';

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(rehelp, { input: ['content'], title: 'rehelp samples' });
  return { dir: { input: 'content', output: 'dist' } };
}
