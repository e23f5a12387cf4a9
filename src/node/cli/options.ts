import { parseArgs } from 'node:util';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { suggest } from '../../base/diagnostics/suggest.js';

export const OPTIONS = {
  root: {
    type: 'string',
    multiple: true,
    value: 'DIR',
    doc: 'An asset root; repeat it for more. The default is each folder from here down to FILE.',
  },
  strict: { type: 'boolean', doc: 'Exit with 1 on warnings too.' },
  json: { type: 'boolean', doc: 'Print an array of { file, line, column, severity, message }.' },
  screen: { type: 'string', value: 'ID', doc: 'The default is "start", or else the first.' },
  size: { type: 'string', value: 'WxH', doc: 'The default is 1280x720.' },
  locale: { type: 'string', value: 'TAG', doc: 'For resource bundles, such as de-AT, or pseudo. The default is en.' },
  data: { type: 'string', value: 'FILE', doc: "A JSON object with the controller's values." },
  aliases: {
    type: 'string',
    value: 'FILE',
    doc: "A JSON object with the images and sheets in Pixi's Assets, by alias.",
  },
  parts: { type: 'boolean', doc: 'List the parts of controls too.' },
  at: {
    type: 'string',
    value: 'MS',
    doc: 'The time since the screen was entered. The default is when its effects have ended.',
  },
  out: { type: 'string', short: 'o', value: 'PATH', doc: 'The file to write.' },
  help: { type: 'boolean', short: 'h', doc: 'Show this help.' },
} as const;

export type OptionName = keyof typeof OPTIONS;

export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** Throws for an option that is not among `allowed`. */
export function parseOptions(args: string[], allowed: readonly string[]): { files: string[]; options: Options } {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || allowed.includes(token.name)) continue;
    const hint = suggest(
      token.rawName,
      allowed.map((name) => `--${name}`),
    );
    throw new Error(`This command has no option ${token.rawName}.${hint}`);
  }
  const { positionals, values } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  return { files: positionals, options: values };
}

export function sizeOf({ size = '1280x720' }: Options): { width: number; height: number } {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(size)?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) > 0 && Math.max(width, height) <= LIMITS.imageSide) return { width, height };
  throw new Error(`--size ${size} is not a size such as 1280x720, with sides from 1 to ${LIMITS.imageSide}.`);
}

const LATEST_TIME = 3_600_000;

export function timeOf({ at }: Options): number | undefined {
  if (at === undefined) return undefined;
  if (/^\d+(\.\d+)?$/.test(at) && Number(at) <= LATEST_TIME) return Number(at);
  throw new Error(`--at ${at} is not a number of milliseconds from 0 to ${LATEST_TIME}.`);
}
