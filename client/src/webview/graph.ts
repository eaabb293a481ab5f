// The crystal graph's controls. This module and its library load with the first graph.
import Panzoom, { type PanzoomObject } from '@panzoom/panzoom';
import type { GraphPicture } from '../../../server/src/lsp/protocol.js';
import { type Size, scaleIn } from '../../../server/src/render/graph/layout.js';
import { type Drawing, colourClass, drawGraph } from './graph-drawing.js';

const PAN_STEP = 60;
const LEAST_SCALE = 0.02;
const MOST_FITTED = 1.4;
const DIMMED = '0.18';
/** Milliseconds without a change of size, after which the graph is laid out again. */
const SETTLED = 120;
const PAN_KEYS: Readonly<Record<string, [number, number] | undefined>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const CONTROLS = `
  <p class="caption"></p>
  <div class="row">
    <label><input type="checkbox"> 0-arrows</label>
    <button data-zoom="in" aria-label="Zoom in" title="Zoom in (+)">+</button>
    <button data-zoom="out" aria-label="Zoom out" title="Zoom out (−)">−</button>
    <button data-zoom="fit" title="Show all (0)">Fit</button>
    <span class="key"></span>
  </div>
  <div class="viewport" tabindex="0" aria-label="Crystal graph. The arrow keys pan, plus and minus zoom."><div class="canvas"></div></div>
  <p class="aside">Drag to pan, scroll to zoom. Point at an element for its arrows, click it to insert it.</p>`;

let withZero = false;
let panzoom: PanzoomObject | undefined;
let watcher: ResizeObserver | undefined;

class GraphView {
  private readonly viewport: HTMLElement;
  private readonly canvas: HTMLElement;
  private drawing: Drawing;
  private motion: PanzoomObject;
  /** What the drawing was laid out for. */
  private frame: Size = { width: 0, height: 0 };

  constructor(
    private readonly root: HTMLElement,
    private readonly picture: GraphPicture,
  ) {
    this.viewport = this.part('.viewport');
    this.canvas = this.part('.canvas');
    [this.drawing, this.motion] = this.draw();
  }

  part<T extends HTMLElement>(selector: string): T {
    return this.root.querySelector(selector) as T;
  }

  redraw(): void {
    [this.drawing, this.motion] = this.draw();
  }

  /** A panel that has just opened changes its size, and a hidden one has none. */
  resized(): void {
    const { clientWidth: width, clientHeight: height } = this.viewport;
    if (width > 0 && (width !== this.frame.width || height !== this.frame.height)) this.redraw();
  }

  /** Dims the arrows that do not touch a node. */
  single(node?: string): void {
    for (const { dataset, style } of this.canvas.querySelectorAll<SVGElement>('[data-from]'))
      style.opacity = node === undefined || node === dataset.from || node === dataset.to ? '' : DIMMED;
  }

  zoom(how: string | undefined): void {
    if (how === 'fit') return this.moveTo(this.framing(this.drawing));
    const { left, top, width, height } = this.viewport.getBoundingClientRect();
    const scale = this.motion.getScale() * (how === 'in' ? 1.25 : 0.8);
    this.motion.zoomToPoint(scale, { clientX: left + width / 2, clientY: top + height / 2 });
  }

  wheel(event: WheelEvent): void {
    this.motion.zoomWithWheel(event);
  }

  panBy(x: number, y: number): void {
    const scale = this.motion.getScale();
    this.motion.pan(x / scale, y / scale, { relative: true });
  }

  /** Brings a node that the keyboard has reached into sight. */
  reveal(node: Element): void {
    this.viewport.scrollTo(0, 0);
    const [frame, box] = [this.viewport.getBoundingClientRect(), node.getBoundingClientRect()];
    if (
      box.left >= frame.left &&
      box.right <= frame.right &&
      box.top >= frame.top &&
      box.bottom <= frame.bottom
    )
      return;
    this.panBy(frame.x + frame.width / 2 - box.x, frame.y + frame.height / 2 - box.y);
  }

  private draw(): [Drawing, PanzoomObject] {
    const nodes = [...new Set(this.picture.arrows.map(({ i }) => i))]
      .filter((i) => withZero || i > 0)
      .sort((x, y) => x - y);
    this.part('.key').innerHTML = nodes
      .map((i) => `<span class="${colourClass(i)}">f<sub>${i}</sub></span>`)
      .join(' ');
    this.canvas.replaceChildren();
    this.frame = { width: this.viewport.clientWidth, height: this.viewport.clientHeight };
    const drawing = drawGraph(this.picture, withZero, this.frame);
    this.canvas.innerHTML = drawing.svg;
    const { scale, x, y } = this.framing(drawing);
    panzoom?.destroy();
    panzoom = Panzoom(this.canvas, {
      canvas: true,
      minScale: LEAST_SCALE,
      maxScale: 4,
      startScale: scale,
      startX: x,
      startY: y,
    });
    return [drawing, panzoom];
  }

  /** Panzoom scales about the drawing's centre, and pans in unscaled units. */
  private framing(drawing: Drawing): { scale: number; x: number; y: number } {
    const { width, height } = this.frame;
    const scale = Math.max(LEAST_SCALE, Math.min(MOST_FITTED, scaleIn(this.frame, drawing)));
    return { scale, x: (width - drawing.width) / 2 / scale, y: (height - drawing.height) / 2 / scale };
  }

  private moveTo({ scale, x, y }: { scale: number; x: number; y: number }): void {
    this.motion.zoom(scale);
    this.motion.pan(x, y);
  }
}

export function showGraph(content: HTMLElement, picture: GraphPicture, insert: (text: string) => void): void {
  const root = content.appendChild(document.createElement('div'));
  root.className = 'graph';
  root.innerHTML = CONTROLS;
  (root.firstElementChild as HTMLElement).textContent = picture.caption;
  (root.querySelector('label') as HTMLElement).hidden = picture.arrows.every(({ i }) => i > 0);
  const view = new GraphView(root, picture);
  const viewport = view.part('.viewport');
  const nodeAt = (target: EventTarget | null): SVGElement | null =>
    (target as Element).closest('[data-node]');
  const insertAt = (target: EventTarget | null): void => {
    const node = nodeAt(target);
    if (node) insert(picture.nodes[Number(node.dataset.node)].text);
  };

  const checkbox = view.part<HTMLInputElement>('input');
  checkbox.checked = withZero;
  checkbox.onchange = () => {
    withZero = checkbox.checked;
    view.redraw();
  };
  for (const button of root.querySelectorAll('button')) button.onclick = () => view.zoom(button.dataset.zoom);

  let pressed = { x: 0, y: 0 };
  viewport.addEventListener('pointerdown', ({ x, y }) => (pressed = { x, y }), { capture: true });
  viewport.onclick = ({ x, y, target }) => {
    viewport.focus();
    if (Math.hypot(x - pressed.x, y - pressed.y) < 4) insertAt(target);
  };
  viewport.addEventListener('wheel', (event) => view.wheel(event), { passive: false });
  viewport.addEventListener('focusin', ({ target }) => {
    const node = nodeAt(target);
    if (node) view.reveal(node);
    view.single(node?.dataset.node);
  });
  viewport.onpointerover = ({ target }) => view.single(nodeAt(target)?.dataset.node);
  viewport.onpointerleave = () => view.single();
  let timer: number | undefined;
  watcher?.disconnect();
  watcher = new ResizeObserver(() => {
    window.clearTimeout(timer);
    timer = window.setTimeout(() => view.resized(), SETTLED);
  });
  watcher.observe(viewport);
  viewport.onkeydown = (event) => {
    const [pan, zoom] = [PAN_KEYS[event.key], { '+': 'in', '=': 'in', '-': 'out', '0': 'fit' }[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (pan) view.panBy(pan[0] * PAN_STEP, pan[1] * PAN_STEP);
    else if (zoom) view.zoom(zoom);
    else if (event.key === 'Enter' || event.key === ' ') insertAt(event.target);
    else return;
    event.preventDefault();
  };
}
