import { useEffect, useMemo, useState } from 'react';
import type { ReadOptions, Sheet } from '../../../spreadsheet/sheet';
import { startListReader } from './list-reader';

/** Until the reading for new options is there, the last one stays, so that the controls do not jump. */
export function useSheet(
  input: Uint8Array | string,
  options: Omit<ReadOptions, 'now'>,
): { sheet?: Sheet; isCurrent: boolean } {
  const reader = useMemo(() => startListReader(input), [input]);
  const [result, setResult] = useState<{ sheet: Sheet; options: unknown; reader: unknown }>();
  useEffect(() => reader.stop, [reader]);
  useEffect(
    () => reader.read({ ...options, now: Date.now() }, (sheet) => setResult({ sheet, options, reader })),
    [reader, options],
  );
  return { sheet: result?.sheet, isCurrent: result?.options === options && result.reader === reader };
}
