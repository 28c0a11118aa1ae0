import { rehelp } from './publish/eleventy/plugin.ts';

export type { PluginOptions } from './publish/eleventy/plugin.ts';
export default rehelp;

/** What `require` gives: the plugin itself, which also answers to `.default`. */
const required = Object.assign(rehelp, { default: rehelp });
export { required as 'module.exports' };
