/** The buttons and menu items that macros add to the viewer. */

import type { Button } from '../../../model/book.ts';
import type { Target } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { macroNameOf, textOf } from './calls.ts';
import type { Argument, Call } from './parse.ts';

interface Control {
  label: string;
  /** Absent where it is bound to nothing. */
  target?: Target;
  isEnabled: boolean;
  /** The site has its own, so it shows only where the book points it somewhere else. */
  isStandard?: boolean;
}

/** By id, in the order of their making. It is never changed, so topics can share the book's. */
export type Toolbar = ReadonlyMap<string, Control>;

/** Far more than the viewer had room for. */
const MOST_CONTROLS = 100;

/** The buttons that a book can bind without having made them. */
const STANDARD_LABELS = new Map([
  ['btn_contents', 'Contents'],
  ['btn_topics', 'Contents'],
  ['btn_search', 'Index'],
  ['btn_previous', '<<'],
  ['btn_next', '>>'],
  ['btn_up', 'Up'],
]);

const STANDARD_NAMES: Readonly<Record<string, Button['standard']>> = {
  Contents: 'contents',
  Index: 'index',
  Up: 'up',
};

/** Without the access key, which East Asian labels put in brackets, and a menu's shortcut. */
export function plainLabel(label: string): string {
  return tidy(label.replace(/\t.*|\\[at].*|\(&\w\)/gs, '').replace(/&(.?)/g, '$1')).replace(
    /(?<=.)(?:\.\.\.|…)$/,
    '',
  );
}

/** The toolbar after a call, or undefined where the call is not about it. */
export function changeToolbar(
  toolbar: Toolbar,
  call: Call,
  targetOf: (macro: Argument | undefined) => Target | undefined,
): Toolbar | undefined {
  const create = ([id, label, macro]: Argument[]): Toolbar => {
    const key = textOf(id).toLowerCase();
    if (toolbar.has(key) || toolbar.size >= MOST_CONTROLS) return toolbar;
    const control = { label: plainLabel(textOf(label)), target: targetOf(macro), isEnabled: true };
    return new Map(toolbar).set(key, control);
  };
  const id = textOf(call.args[0]).toLowerCase();
  const update = (change: Partial<Control>): Toolbar => {
    const label = STANDARD_LABELS.get(id);
    const standard = label === undefined ? undefined : { label, isEnabled: true, isStandard: true };
    const control = toolbar.get(id) ?? standard;
    return control ? new Map(toolbar).set(id, { ...control, ...change }) : toolbar;
  };
  switch (macroNameOf(call)) {
    case 'CreateButton':
      return create(call.args);
    case 'AppendItem':
    case 'InsertItem':
    case 'ExtInsertItem':
      return create(call.args.slice(1));
    case 'ChangeButtonBinding':
    case 'ChangeItemBinding':
      return update({ target: targetOf(call.args[1]) });
    case 'ChangeEnable':
      return update({ target: targetOf(call.args[1]), isEnabled: true });
    case 'EnableButton':
    case 'EnableItem':
      return update({ isEnabled: true });
    case 'DisableButton':
    case 'DisableItem':
      return update({ isEnabled: false });
    case 'DestroyButton':
    case 'DeleteItem':
      return new Map([...toolbar].filter(([key]) => key !== id));
    default:
      return undefined;
  }
}

function isShown({ target, isEnabled, isStandard }: Control): boolean {
  if (target?.kind === 'inert') return target.reason === 'program' && !isStandard;
  if (!isStandard) return true;
  return (
    isEnabled && target !== undefined && (target.kind !== 'place' || target.file !== undefined)
  );
}

/** Leaves out those that only work the viewer, such as Copy and Exit. */
export function buttonsOf(toolbar: Toolbar): Button[] {
  return [...toolbar]
    .filter(([, control]) => isShown(control))
    .map(([id, { label, target, isEnabled, isStandard }]) => ({
      id,
      label,
      ...(isStandard && { standard: STANDARD_NAMES[label] }),
      ...(isEnabled && target && { target }),
    }));
}
