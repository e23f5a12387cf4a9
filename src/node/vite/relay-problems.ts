import type { ViteDevServer } from 'vite';
import { type Diagnostic, formatDiagnostic } from '../../base/diagnostics/Diagnostics.js';
import { formatReport, linesOf } from '../check/report.js';
import { OVERLAY, type Overlay, PROBLEMS, type Problems } from './messages.js';
import type { RootFiles } from './root-files.js';

/** The lines around a place, in the form of Vite's own errors. */
function codeFrame({ file, line = 1, column = 1 }: Diagnostic): string {
  const first = Math.max(1, line - 2);
  const width = String(line + 2).length;
  return linesOf(file)
    .slice(first - 1, line + 2)
    .map((text, index) => {
      const row = `${String(first + index).padStart(width)} | ${text}`;
      const indent = text.slice(0, column - 1).replace(/[^\t]/g, ' ');
      return first + index === line ? `${row}\n${' '.repeat(width)} | ${indent}^` : row;
    })
    .join('\n');
}

/**
 * Prints the problems that pages find, and answers with what their overlay should show. They come from the running
 * game, because only it knows its own controls, effects and controllers.
 */
export function relayProblems({ ws, config }: ViteDevServer, files: () => RootFiles): void {
  const showsOverlay = typeof config.server.hmr !== 'object' || config.server.hmr.overlay !== false;
  let printed = new Set<string>();
  ws.on(PROBLEMS, (problems: Problems, page) => {
    const onDisk = files();
    // Lines are only ever read from files in the roots, whatever a page names.
    const located = problems.map((problem) => ({ ...problem, file: onDisk.get(problem.file ?? '') }));
    for (const problem of located.filter((each) => !printed.has(formatDiagnostic(each))))
      config.logger[problem.severity === 'error' ? 'error' : 'warn'](formatReport([problem]));
    if (printed.size > 0 && problems.length === 0)
      config.logger.info('The UI has no problems now.', { timestamp: true });
    printed = new Set(located.map(formatDiagnostic));

    const first = showsOverlay ? located.find(({ severity }) => severity === 'error') : undefined;
    const error = first && {
      plugin: 'pixi-nifty',
      message: first.message,
      frame: codeFrame(first),
      stack: '',
      loc: { file: first.file, line: first.line ?? 1, column: first.column ?? 1 },
    };
    page.send(OVERLAY, { error } satisfies Overlay);
  });
}
