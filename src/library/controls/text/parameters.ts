import { attribute } from '../../../markup/schema/table.js';
import { COLOR, NUMBER, TEXT } from '../../../markup/schema/value-types.js';
import { FILTER } from './filters.js';

export const TEXT_PARAMETERS = {
  text: attribute(TEXT, 'What it holds. Binds both ways.', ''),
  placeholder: attribute(TEXT, 'A hint, shown while it is empty.', ''),
  maxLength: attribute(NUMBER, 'The most characters; -1 is no limit.', '-1'),
  passwordChar: attribute(TEXT, 'Shown in place of each character.', ''),
  filter: attribute(FILTER, 'The characters that can be entered.', 'all'),
  placeholderColor: attribute(COLOR, 'The colour of the hint.'),
  highlightColor: attribute(COLOR, 'A translucent colour over the selection.'),
};
