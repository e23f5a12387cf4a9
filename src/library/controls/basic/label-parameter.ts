import { attribute } from '../../../markup/schema/table.js';
import { TEXT } from '../../../markup/schema/value-types.js';

export const LABEL = {
  label: attribute(TEXT, 'A text beside it, which can be clicked too. Give one, if empty, from the start.'),
};
