export { TextFieldChangedEvent } from './events.js';
