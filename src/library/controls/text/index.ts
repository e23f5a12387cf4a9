export { Chat, ChatTextSendEvent } from '../logs/Chat.js';
export { Console, type ConsoleCommand, ConsoleExecuteCommandEvent } from '../logs/Console.js';
export { TextFieldChangedEvent, TextFieldSubmitEvent } from './events.js';
export type { TextFilter } from './filters.js';
export { TextArea } from './TextArea.js';
export { TextField } from './TextField.js';
export { ChatBuilder, ConsoleBuilder, TextAreaBuilder, TextFieldBuilder } from './text-builders.js';
