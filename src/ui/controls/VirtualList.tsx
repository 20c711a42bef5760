import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useRef } from 'react';

interface Props<T> {
  label: string;
  items: readonly T[];
  /** A guess in pixels. Rows are measured, so that long values and zoom cut nothing off. */
  rowHeight: number;
  children: (item: T) => ReactNode;
}

/** A list that renders only the rows in view. */
export function VirtualList<T>({ label, items, rowHeight, children }: Props<T>): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
  });
  return (
    <div
      ref={scroller}
      className="virtual-list"
      role="group"
      aria-label={label}
      tabIndex={0}
      onKeyDown={(event) => {
        if (event.key !== 'End') return;
        // The browser would stop at the estimated end, which moves as rows are measured.
        event.preventDefault();
        virtualizer.scrollToIndex(items.length - 1);
      }}
    >
      <ul style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ transform: `translateY(${start}px)` }}
          >
            {children(items[index] as T)}
          </li>
        ))}
      </ul>
    </div>
  );
}
