import type { ControlClass } from '../../../api/Control.js';
import { Chat } from '../logs/Chat.js';
import { Console } from '../logs/Console.js';
import { TextArea } from './TextArea.js';
import { TextField } from './TextField.js';

export const TEXT_CONTROLS: Readonly<Record<string, ControlClass>> = {
  TextFieldControl: TextField,
  TextAreaControl: TextArea,
  ConsoleControl: Console,
  ChatControl: Chat,
};
