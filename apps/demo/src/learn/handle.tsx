import { useRef } from "preact/hooks";

export interface Position {
  readonly x: number;
  readonly y: number;
}

interface Props {
  label: string;
  value: Position;
  /** Where it stands in its parent, in pixels. */
  at: Position;
  /** Pixels for one unit of the value. y is negative where up is more, and 0 where it cannot move that way. */
  scale: Position;
  kind?: "corner" | "end";
  onMove(value: Position): void;
}

const arrows: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const tenths = (value: number) => Math.round(10 * value) / 10;
export const clamp = (value: number, least: number, most: number) =>
  tenths(Math.min(most, Math.max(least, value)));

/** Something to drag by pointer or finger, or to move with the arrow keys. */
export function Handle({ label, value, at, scale, kind, onMove }: Props) {
  const grip = useRef<{ pointer: Position; value: Position } | null>(null);
  const release = () => {
    grip.current = null;
  };
  return (
    <button
      type="button"
      class={`handle ${kind ?? ""}`}
      aria-label={label}
      aria-roledescription="handle, moved by the arrow keys"
      style={{ left: at.x, top: at.y }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = { pointer: { x: event.clientX, y: event.clientY }, value };
      }}
      onPointerMove={({ clientX, clientY }) => {
        if (!grip.current) return;
        const { pointer, value: start } = grip.current;
        onMove({
          x: start.x + (clientX - pointer.x) / scale.x,
          y: start.y + (scale.y && (clientY - pointer.y) / scale.y),
        });
      }}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={(event) => {
        const [right, up] = arrows[event.key] ?? [];
        if (right === undefined || up === undefined) return;
        event.preventDefault();
        const step = event.shiftKey ? 0.1 : 0.5;
        onMove(
          scale.y === 0
            ? { x: value.x + step * (right + up), y: value.y }
            : { x: value.x + step * right, y: value.y + step * up },
        );
      }}
    />
  );
}

export function DragHint({ what }: { what: string }) {
  return <p class="hint">Drag {what}, or tab to one and use the arrow keys (with Shift for small steps).</p>;
}
