const HEADER = 57;
const HEADING = 100;
const SIDEBAR = 212;
const STAGE = { width: 424, height: 500 };
/** The line of events, and a margin around the example. */
const STAGE_FRAME = 60;
const GAP = 16;

/** The sizes that the frame is bound to. */
export interface PageLayout {
  readonly isWide: boolean;
  readonly isNarrow: boolean;
  readonly direction: 'horizontal' | 'vertical';
  readonly header: number;
  readonly headerPadding: string;
  readonly sidebar: number;
  readonly padding: string;
  /** The width of the page within its padding. */
  readonly width: number;
  readonly chooserHeight: number;
  readonly toolsWidth: string;
  readonly stageWidth: number;
  readonly stageHeight: number;
  readonly stageMargin: string;
  readonly codeWidth: number;
  readonly codeHeight: number;
}

/** The XML stands beside its example where there is room, and else below it at its full height. */
export function pageLayout(
  screen: { width: number; height: number },
  content: { readonly example: number; readonly code: number },
): PageLayout {
  const least = Math.max(STAGE.height, content.example + STAGE_FRAME);
  const isWide = screen.width >= 1000;
  const [sidebar, side] = isWide ? [SIDEBAR, 28] : [0, 12];
  const width = screen.width - sidebar - 2 * side;
  const height = Math.max(least, screen.height - HEADER - HEADING - side);
  return {
    isWide,
    isNarrow: !isWide,
    direction: isWide ? 'horizontal' : 'vertical',
    header: isWide ? HEADER - 1 : 92,
    headerPadding: isWide ? '4,22,4,18' : '4,6',
    sidebar,
    padding: `${isWide ? 24 : 14},${side},${side}`,
    width,
    chooserHeight: isWide ? 0 : 46,
    toolsWidth: isWide ? '296' : '100%',
    stageWidth: isWide ? STAGE.width : width,
    stageHeight: isWide ? height : least,
    stageMargin: isWide ? `0,${GAP},0,0` : `0,0,${GAP},0`,
    codeWidth: isWide ? width - STAGE.width - GAP : width,
    codeHeight: isWide ? height : content.code,
  };
}
