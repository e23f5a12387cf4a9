import { LIMITS } from '../diagnostics/limits.js';

export interface Breadth {
  readonly unit: 'px' | '%' | 'fr' | 'auto' | 'min-content' | 'max-content';
  readonly value: number;
}

/** One row or column of a grid, as `minmax()` would write it. */
export interface Track {
  readonly min: Breadth;
  readonly max: Breadth;
}

export interface TrackList {
  /** With every `repeat()` that has a count written out. */
  readonly tracks: readonly Track[];
  /** What is repeated as often as it fits, before the track at `index`. `auto-fit` drops the empty ones. */
  readonly fill?: { readonly index: number; readonly tracks: readonly Track[]; readonly dropsEmpty: boolean };
}

/** Where a child lies along one axis. Lines count from 1, and from -1 at the far end. */
export interface GridLines {
  readonly start?: number;
  readonly end?: number;
  readonly span: number;
}

const CONTENT: Breadth = { unit: 'auto', value: 0 };
export const AUTO_TRACK: Track = { min: CONTENT, max: CONTENT };

export function isFixed({ unit }: Breadth): boolean {
  return unit === 'px' || unit === '%';
}

function parseBreadth(text: string): Breadth | undefined {
  if (text === 'auto' || text === 'min-content' || text === 'max-content') return { unit: text, value: 0 };
  const [, number, unit = 'px'] = /^(\d{1,7}(?:\.\d*)?|\.\d+)(px|%|fr)?$/.exec(text) ?? [];
  return number === undefined ? undefined : { unit: unit as Breadth['unit'], value: Number(number) };
}

function parseTrack(text: string): Track | undefined {
  const [, low, high = text] = /^minmax\(([^,]*),([^,]*)\)$/.exec(text) ?? [];
  const max = parseBreadth(high.trim());
  const min = low === undefined ? (max?.unit === 'fr' ? CONTENT : max) : parseBreadth(low.trim());
  return min && max && min.unit !== 'fr' ? { min, max } : undefined;
}

/** Splits at the spaces that are outside brackets. */
function wordsOf(text: string): string[] {
  const words = [''];
  let depth = 0;
  for (const character of text.toLowerCase()) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth === 0 && !character.trim()) words.push('');
    else words[words.length - 1] += character;
  }
  return words.filter(Boolean);
}

export function parseTracks(text: string): Track[] | undefined {
  const tracks = wordsOf(text).map(parseTrack);
  const isValid = tracks.length > 0 && tracks.length <= LIMITS.gridTracks && !tracks.includes(undefined);
  return isValid ? (tracks as Track[]) : undefined;
}

export function parseTrackList(text: string): TrackList | undefined {
  const tracks: Track[] = [];
  let fill: TrackList['fill'];
  if (text.trim().toLowerCase() === 'none') return { tracks };
  for (const word of wordsOf(text)) {
    const [, times = '1', body = word] = /^repeat\(\s*([1-9]\d*|auto-fill|auto-fit)\s*,(.*)\)$/s.exec(word) ?? [];
    const repeated = parseTracks(body);
    if (!repeated) return undefined;
    if (times.startsWith('auto')) {
      // How often it fits can only be told from a size in pixels or percent.
      if (fill || !repeated.every(({ min, max }) => isFixed(min) || isFixed(max))) return undefined;
      fill = { index: tracks.length, tracks: repeated, dropsEmpty: times === 'auto-fit' };
    } else {
      if (tracks.length + Number(times) * repeated.length > LIMITS.gridTracks) return undefined;
      for (let count = 0; count < Number(times); count++) tracks.push(...repeated);
    }
  }
  return tracks.length > 0 || fill ? { tracks, fill } : undefined;
}

function parseEdge(text: string): { line?: number; span?: number } | undefined {
  if (text === 'auto') return {};
  const [, span, number = '0'] = /^(span\s+(?!-))?([+-]?\d+)$/.exec(text) ?? [];
  const value = Number(number);
  if (value === 0 || Math.abs(value) > LIMITS.gridTracks + Number(!span)) return undefined;
  return span ? { span: value } : { line: value };
}

export function parseGridLines(text: string): GridLines | undefined {
  const edges = text.split('/').map((edge) => parseEdge(edge.trim().toLowerCase()));
  const [first, second] = edges;
  if (!first || edges.length > 2 || edges.includes(undefined)) return undefined;
  return { start: first.line, end: second?.line, span: first.span ?? second?.span ?? 1 };
}
