import { env } from 'node:process';
import rehelp from 'rehelp/eleventy';

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(rehelp, {
    input: ['content'],
    title: 'rehelp samples',
    intro: 'tools/samples/intro.md',
    downloads: true,
    siteUrl: env.SITE_URL,
  });
  return { dir: { input: 'content', output: 'dist' } };
}
