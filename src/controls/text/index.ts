export { TextFieldChangedEvent, TextFieldSubmitEvent } from './events.js';
export type { TextFilter } from './filters.js';
export { TextArea } from './TextArea.js';
export { TextField } from './TextField.js';
export { TextAreaBuilder, TextFieldBuilder } from './text-builders.js';
