/** Runs before the first paint, so it holds only what would otherwise flash. */

import { recall, THEME_KEY, treeKey } from './layout/storage.ts';

const { classList, dataset } = document.documentElement;
const theme = recall('localStorage', THEME_KEY);
if (theme) dataset.theme = theme;
classList.add('has-script');
classList.toggle('in-popup', window.name === 'rehelp-popup');
classList.toggle('restoring-tree', recall('sessionStorage', treeKey()) !== null);
