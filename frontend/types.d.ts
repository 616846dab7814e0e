// The scripts are plain, not modules, and meet in this one global.
interface Window {
  Pagewise: Partial<{ geometry: VirtualGeometry; Viewport: new (host: HTMLElement) => VirtualViewport }>;
}

/** The parts of vaadin-grid that the scripts use. */
interface GridElement extends HTMLElement {
  $?: { table: HTMLElement; header: HTMLElement; footer: HTMLElement; items: HTMLElement };
  $connector?: Record<'doSelection' | 'doDeselection', (items: GridItem[], userOriginated: boolean) => void>;
  cellPartNameGenerator?: (column: HTMLElement, model: { selected: boolean }) => string | undefined;
  getEventContext(event: Event): { section?: string };
  loading: boolean;
  recalculateColumnWidths(): void;
  scrollToIndex(index: number): void;
}

interface GridColumn extends HTMLElement {
  width?: string;
}

interface GridItem {
  key: string;
}

/** The rendered items: the first one's index, where each starts within the block, and the block's length. */
interface Block {
  first: number;
  starts: number[];
  length: number;
}

/** How many items there are, and the size assumed for those that are not rendered. */
interface Scale {
  count: number;
  size: number;
}

/** An item, and where in the list it starts. The index may be the count, which stands for the list's end. */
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
  extent(scale: Scale): number;
  indexAfterJump(scale: Scale, position: number, total: number): number;
  indexAt(block: Block, offset: number, size: number): number;
  offsetOf(block: Block, index: number, size: number): number;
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
  readDirection(): void;
  lead(element: Element): number;
  trail(element: Element): number;
  view(origin: number): View;
  keepingScroll(change: () => void, scrollBy: number): void;
}
