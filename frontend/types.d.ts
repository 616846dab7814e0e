// The scripts are plain, not modules, and meet in this one global.
interface Window {
  Pagewise: Pagewise;
  Vaadin: { Flow: { clients: Record<string, { isActive?(): boolean }> } };
}

/** Each script adds its part. All are loaded before the first element is created. */
interface Pagewise {
  afterPaint(delay: number): Promise<boolean>;
  focusRows(host: HTMLElement): void;
  keepFocus(host: HTMLElement): void;
  scaleOf(element: HTMLElement, horizontal: boolean): number;
  toTop(element: HTMLElement, ahead?: boolean): void;
  fitColumns(grid: GridElement, onlyWider: boolean): Promise<void>;
  focusCurrentPage(links: HTMLElement): void;
  /** Only where a grid turns instantly. */
  hasTurnedAhead?(grid: Element): boolean;
  instantPager: InstantPager;
  instantRows: InstantRows;
  Ticks: new (grid: GridElement, isTurning: () => boolean) => InstantTicks;
  geometry: VirtualGeometry;
  Viewport: new (host: HTMLElement) => VirtualViewport;
  Items: new (host: HTMLElement, viewport: VirtualViewport) => VirtualItems;
  Columns: new () => VirtualColumns;
  Goal: new (viewport: VirtualViewport, items: VirtualItems) => VirtualGoal;
  Position: new (
    state: VirtualState,
    items: VirtualItems,
    goal: VirtualGoal,
    onTarget: (focus: number | null) => void,
  ) => VirtualPosition;
  Focus: new (host: HTMLElement, items: VirtualItems, shift: () => number) => VirtualFocus;
  Requests: new (send: (request: number[]) => Promise<void> | undefined, onAnswer: () => void) => VirtualRequests;
}

/** The parts of vaadin-grid that the scripts use. */
interface GridElement extends HTMLElement {
  $?: { table: HTMLElement; header: HTMLElement; footer: HTMLElement; items: HTMLElement };
  $connector?: Record<'doSelection' | 'doDeselection', (items: GridItem[], userOriginated: boolean) => void> & {
    set(index: number, rows: GridItem[]): void;
    updateSize(size: number): void;
    hasRootRequestQueue?(): boolean;
    confirm(update: number): void;
    updateFlatData(rows: GridItem[]): void;
  };
  _dataProviderController?: GridData;
  _flatSize?: number;
  _scrollToFlatIndex?(index: number): void;
  __getRowModel?(row: GridRow): object;
  _itemsFocusable?: HTMLElement;
  size: number;
  selectedItems: GridItem[];
  requestContentUpdate(): void;
  cellPartNameGenerator?: (column: HTMLElement, model: { selected: boolean; item?: object }) => string | undefined;
  getEventContext(event: Event): { section?: string };
  loading: boolean;
  recalculateColumnWidths(): void;
  scrollToIndex(...path: number[]): void;
}

/** The rows of one level that the browser has. From Vaadin 25 a tree is one flat level. */
interface GridLevel {
  items?: GridItem[];
  subCaches?: GridLevel[];
  parentItem?: GridItem;
  getSubCache?(index: number): GridLevel | undefined;
}

interface GridData {
  rootCache?: GridLevel;
  getItemContext?(item: GridItem): { flatIndex: number } | undefined;
  ensureFlatIndexHierarchy?(flatIndex: number): void;
}

interface GridColumn extends HTMLElement {
  _flowId?: string;
  _headerCell?: GridCell;
  headerPartName?: string;
  headerRenderer?: (root: HTMLElement) => unknown;
  autoWidth?: boolean;
  width?: string;
}

interface GridItem {
  key: string;
  selected?: boolean;
  selectable?: boolean;
  detailsOpened?: boolean;
  dragDisabled?: boolean;
  dropDisabled?: boolean;
  part?: object;
  style?: object;
}

interface GridCell extends HTMLElement {
  _column?: GridColumn;
  _content: HTMLElement;
  _renderer?(content: HTMLElement, column: GridColumn | undefined, model: object): void;
}

interface InstantTicks {
  rowsReplaced(): void;
  atRest(): void;
}

interface InstantRows {
  /** Gives nothing if this Vaadin's grid lacks what instant turns need. */
  read(grid: GridElement): GridItem[] | undefined;
  put(grid: GridElement, items: GridItem[]): void;
}

interface GridRow extends HTMLElement {
  index: number;
  _item?: GridItem;
}

/** A step is -1, 0 or 1: the pages between the server's and the one that is drawn. */
interface InstantPager {
  draw(part: HTMLElement, step: number): void;
  /** The page that a button leads to from the one that is drawn. */
  targetOf(button: HTMLElement, page: number, step: number): number;
  /** Without rows, the checkbox shows the server's state. */
  drawPageCheckbox(grid: GridElement, rows: GridItem[] | undefined): void;
}

/** The rendered lines: the first one's index, where each starts within the block, and the block's length. */
interface Block {
  first: number;
  starts: number[];
  length: number;
}

/** How many lines there are, and the size assumed for those that are not rendered, unless all starts are known. */
interface Scale {
  count: number;
  size: number;
  starts?: number[];
}

/** A line, and where in the list it starts. The index may be the count, which stands for the list's end. */
interface Anchor {
  index: number;
  position: number;
}

/** The visible stretch, measured from the list's start. */
interface View {
  start: number;
  size: number;
}

interface VirtualGeometry {
  MAX_ITEMS: number;
  /** Takes the items' sizes as the server writes them: "40*3,60" is three of 40 and one of 60. */
  startsOf(sizes: string, columns: number, gap: number): number[];
  lengthBefore(scale: Scale, index: number): number;
  advance(scale: Scale, index: number, pixels: number): number;
  indexAfterJump(scale: Scale, position: number, total: number): number;
  indexAt(block: Block, offset: number, scale: Scale): number;
  offsetOf(block: Block, index: number, scale: Scale): number;
  place(
    scale: Scale,
    block: Block,
    anchor: Anchor | null,
    total: number,
    exact: boolean,
  ): { before: number; after: number; scrollBy: number };
}

interface VirtualViewport {
  readonly horizontal: boolean;
  scroller(): Element;
  connect(ancestor: Element | null, onChange: () => void): void;
  disconnect(): void;
  /** Reads the direction and the scale. Returns false while the list is scaled to nothing. */
  calibrate(content: HTMLElement): boolean;
  scrolled(): { position: number; atLimit: boolean };
  lead(element: Element): number;
  trail(element: Element): number;
  view(origin: number): View;
  keepingScroll(change: () => void, scrollBy: number): void;
}

interface VirtualItems {
  readonly container: HTMLElement | null;
  /** The index of the first rendered item, and the one after the last. */
  readonly range: number[];
  element(index: number): HTMLElement | null;
  calibrate(): boolean;
  measure(columns: number): Block;
  sizeOf(index: number): number | undefined;
  headerSize(index: number): number;
  footerSize(): number;
  showHeaders(viewStart: number | null): void;
  sizeSpacers(before: number, after: number, lineSize: number): void;
}

interface VirtualColumns {
  readonly count: number;
  fit(items: VirtualItems, minWidth: number, gap: number, viewSize: number, maxItems: number): Block;
}

interface VirtualGoal {
  /** The index of the item that is held in place, Infinity for the end, or null. */
  readonly item: number | null;
  hold(item: number, alignment: string): void;
  release(): void;
  watchUser(view: View, total: number, stick: boolean): void;
  positionIn(view: View, total: number, assumedSize: number): number;
  land(view: () => View, offset: number): void;
}

interface VirtualFocus {
  restore(): void;
  moveTo(index: number): void;
}

interface VirtualRequests {
  readonly busy: boolean;
  noteJump(): void;
  forget(): void;
  cancel(): void;
  ask(request: number[], missing: boolean, version: string): void;
}

/** What the server sets on a virtual repeat. */
interface VirtualState {
  count: number;
  exact: boolean;
  shift: number;
  target: string;
  itemSize: number;
  itemSizes: string;
  minColumnWidth: number;
  gap: number;
  stickToEnd: boolean;
  scrollMargin: number;
  offsetBefore: number;
  offsetAfter: number;
  scrollSelector: string;
  scrollAncestor: Element | null;
}

interface VirtualPosition {
  readonly anchorItem: number;
  readonly blockAtAnchor: boolean;
  readonly columns: number;
  readonly placed: boolean;
  readonly shift: number;
  readonly total: number;
  remeasure(): void;
  /** The fractional line at a position in the list. */
  indexAt(position: number): number;
  /** Measures the block and takes the server's news. The caller must apply the spacers and the scrolling. */
  place(view: View): {
    before: number;
    after: number;
    scrollBy: number;
    lineSize: number;
    settled: boolean;
    anchorInView: number;
  };
  /** Moves the anchor with the view, and returns whether that was a jump. */
  follow(view: View, moved: number): boolean;
}
