export { type PluginOptions, rehelp as default } from './publish/eleventy/plugin.ts';
