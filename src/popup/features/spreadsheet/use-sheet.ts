import { useEffect, useMemo, useState } from 'react';
import type { ReadOptions, Sheet } from '../../../spreadsheet/sheet';
import { startListReader } from './list-reader';

/** Each key in the field of pasted cells would otherwise start a worker and ask the node. */
const TYPING_PAUSE_MS = 150;

/** Until the reading for new options is there, the last one stays, so that the controls do not jump. */
export function useSheet(
  input: Uint8Array | string,
  options: Omit<ReadOptions, 'now'>,
): { sheet?: Sheet; isCurrent: boolean } {
  const reader = useMemo(() => startListReader(input), [input]);
  const [result, setResult] = useState<{ sheet: Sheet; options: unknown; reader: unknown }>();
  useEffect(() => reader.stop, [reader]);
  const pause = typeof input === 'string' ? TYPING_PAUSE_MS : 0;
  useEffect(() => {
    const timer = setTimeout(
      () => reader.read({ ...options, now: Date.now() }, (sheet) => setResult({ sheet, options, reader })),
      pause,
    );
    return () => clearTimeout(timer);
  }, [reader, options, pause]);
  return { sheet: result?.sheet, isCurrent: result?.options === options && result.reader === reader };
}
