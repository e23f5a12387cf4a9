import type { Diagnostic } from 'pixi-nifty';
import { FILE } from './LiveScreen.js';

export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

export function createButton(onClick: () => void, ...content: (Node | string)[]): HTMLButtonElement {
  const button = document.createElement('button');
  button.append(...content);
  button.addEventListener('click', onClick);
  return button;
}

export function listProblems(
  problems: readonly Diagnostic[],
  isBroken: boolean,
  onChoose: (problem: Diagnostic) => void,
): void {
  const count = `${problems.length || 'No'} ${problems.length === 1 ? 'problem' : 'problems'}`;
  const status = byId('status');
  status.textContent = isBroken ? `${count} · showing the last good screen` : count;
  status.className = (problems.find(({ severity }) => severity === 'error') ?? problems[0])?.severity ?? '';
  const items = problems.map((problem) => {
    const { file, line, column, severity, message } = problem;
    const place = document.createElement('span');
    if (file !== undefined) place.textContent = file === FILE ? `${line}:${column}` : `${file}:${line}`;
    const item = document.createElement('li');
    item.className = severity;
    item.append(createButton(() => onChoose(problem), place, message));
    return item;
  });
  byId('problems').replaceChildren(...items);
}
