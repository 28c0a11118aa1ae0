export { type PluginOptions, rehelp as default } from './site/plugin.ts';
