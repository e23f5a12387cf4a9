import { STANDARD_CONTROLS } from '../../library/controls/standard-controls.js';
import { Joystick } from '../../library/controls/widgets/Joystick.js';
import { KeyBinding } from '../../library/controls/widgets/KeyBinding.js';
import type { ElementDefinition } from '../../markup/definitions.js';
import { attribute, type Table } from '../../markup/schema/table.js';
import { ELEMENT_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';
import { TEXT } from '../../markup/schema/value-types.js';
import { mentionsParameter, parametersIn } from '../../runtime/checks/mentions-parameter.js';
import { readBuiltInDocuments } from '../../runtime/loading/read-includes.js';
import { controlNameOf } from '../../tree/resolve/Library.js';
import { exportedNameOf } from '../generate/exported-name.js';
import { tagsWithin } from './definitions.js';

const CLASSES: typeof STANDARD_CONTROLS = {
  ...STANDARD_CONTROLS,
  StandardJoystick: Joystick,
  StandardKeyBinding: KeyBinding,
};

export interface StandardControl {
  readonly name: string;
  readonly style: string | undefined;
  readonly className: string | undefined;
  readonly parameters: Table;
}

/** The controls of `nifty-default-controls.xml`, with what their classes declare and what their bodies take as `$name`. */
export function standardControls(): StandardControl[] {
  const all = readBuiltInDocuments('nifty-default-controls.xml').flatMap(({ controls = [] }) => controls);
  const standIns = all.map(({ attributes }) => attributes.withLabel);
  return all
    .filter((control) => !standIns.includes(controlNameOf(control)))
    .map((control) => {
      const { style, controller = '' } = control.attributes;
      const type = CLASSES[controller];
      return {
        name: controlNameOf(control),
        style,
        className: exportedNameOf(type),
        parameters: { ...bodyParameters(control), ...type?.parameters },
      };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

function bodyParameters(control: ElementDefinition): Table {
  const tags = tagsWithin(control);
  const entries = [...parametersIn(control)]
    .filter((name) => !Object.hasOwn(ELEMENT_ATTRIBUTES, name))
    .map((name) => {
      const taker = tags.find((tag) => mentionsParameter({ ...tag, children: [] }, name));
      const [target] = Object.entries(taker?.attributes ?? {}).find(([, text]) => text?.includes(name)) ?? [];
      const doc = `The \`${target}\` of ${taker?.attributes.id ? `\`${taker.attributes.id}\`` : 'a part'}.`;
      const initial = control.attributes[name];
      return [name, initial === undefined ? attribute(TEXT, doc) : attribute(TEXT, doc, initial)];
    });
  return Object.fromEntries(entries);
}
