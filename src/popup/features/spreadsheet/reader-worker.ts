// Reads one list away from the page, which a large file would otherwise freeze.
import { textOf } from '../../../protocol/errors';
import { openList } from '../../../spreadsheet/read';
import type { ReadOptions, Sheet } from '../../../spreadsheet/sheet';

/** Only the first request holds the input. */
export interface ReadRequest {
  input?: Uint8Array | string;
  options: ReadOptions;
}

let read: ReturnType<typeof openList> | undefined;

addEventListener('message', ({ data: { input = '', options } }: MessageEvent<ReadRequest>) => {
  void (read ??= openList(input))(options)
    .catch((error: unknown): Sheet => ({ rows: [], questions: [], problems: [{ message: textOf(error) }] }))
    .then((sheet) => postMessage(sheet));
});
