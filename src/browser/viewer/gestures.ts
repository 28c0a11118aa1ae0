/** The ways to zoom and pan other than the buttons. */

import { ZOOM_STEP, type Point, type Zoom } from './zoom.ts';

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

const PAN_PIXELS = 60;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

type Step = (step: 1 | -1) => void;

/** It listens to the window, so the keys work wherever focus is, and never turn the page behind. */
function listenToKeys(zoom: Zoom, step: Step, signal: AbortSignal): void {
  function onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (event.key === '+' || event.key === '=') zoom.by(ZOOM_STEP);
    else if (event.key === '-') zoom.by(1 / ZOOM_STEP);
    else if (event.key === '0') zoom.fit();
    else if (!arrow) return;
    else if (zoom.isZoomed) zoom.view.scrollBy(arrow.x * PAN_PIXELS, arrow.y * PAN_PIXELS);
    else if (arrow.x !== 0) step(arrow.x > 0 !== (document.dir === 'rtl') ? 1 : -1);
    event.preventDefault();
  }
  addEventListener('keydown', onKey, { capture: true, signal });
}

function listenToMouse(zoom: Zoom): void {
  const { view, frame } = zoom;
  view.addEventListener('dblclick', (event) => {
    if (zoom.isZoomed) zoom.fit();
    else zoom.by(ZOOM_STEP ** 2, pointOf(event));
  });
  // A pinch on a touchpad arrives as Ctrl and the wheel. The wheel alone still scrolls.
  view.addEventListener('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom.by(ZOOM_STEP ** Math.max(-1, Math.min(-event.deltaY / 40, 1)), pointOf(event));
  });
  frame.addEventListener('pointerdown', function (event) {
    if (event.pointerType === 'mouse' && zoom.isZoomed) this.setPointerCapture(event.pointerId);
  });
  view.addEventListener('pointermove', ({ pointerType, buttons, target, movementX, movementY }) => {
    const isDragging = pointerType === 'mouse' && buttons === 1 && target !== view;
    if (isDragging) view.scrollBy(-movementX, -movementY);
  });
}

function pinchOf({ touches: [a, b] }: TouchEvent): (Point & { span: number }) | undefined {
  if (!a || !b) return undefined;
  const span = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  return { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, span };
}

/** One finger scrolls, as it does anywhere. */
function listenToPinch(zoom: Zoom): void {
  let last: ReturnType<typeof pinchOf>;
  zoom.view.addEventListener('touchstart', (event) => (last = pinchOf(event)), { passive: true });
  zoom.view.addEventListener('touchmove', (event) => {
    const pinch = pinchOf(event);
    if (pinch && last?.span) {
      if (event.cancelable) event.preventDefault();
      zoom.by(pinch.span / last.span, pinch);
    }
    last = pinch;
  });
}

export function listenToGestures(zoom: Zoom, step: Step, signal: AbortSignal): void {
  listenToKeys(zoom, step, signal);
  listenToMouse(zoom);
  listenToPinch(zoom);
}
