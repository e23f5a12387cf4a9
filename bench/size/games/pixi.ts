import { startGame } from './game.js';

void startGame();
