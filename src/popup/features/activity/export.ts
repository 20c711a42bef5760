import type { ActivityEntry } from '../../../messages/activity';
import { MAX_TRANSACTIONS } from '../../../messages/limits';
import { readSignedTransaction } from '../../../protocol/json-read';
import { senderOf } from '../../../protocol/transaction';
import type { ExportRecord } from '../../../spreadsheet/write';
import { saveFile } from '../../../ui/controls/files';
import { ask } from '../../shared/worker/ask';

/** A file of this many rows can be opened again, and is all that is in memory at a time. */
const ROWS_PER_FILE = MAX_TRANSACTIONS;

/** Oldest first, so that importing the files says the same things in the same order. */
export function inFiles(newestFirst: readonly ActivityEntry[]): ActivityEntry[][] {
  const files: ActivityEntry[][] = [];
  let rows = Infinity;
  for (const entry of newestFirst.toReversed().filter(({ count }) => count > 0)) {
    if (rows + entry.count > ROWS_PER_FILE) [rows] = [0, files.push([])];
    files.at(-1)?.push(entry);
    rows += entry.count;
  }
  return files;
}

export async function recordsOf(entries: readonly ActivityEntry[]): Promise<ExportRecord[]> {
  const records: ExportRecord[] = [];
  for (const { id: entryId, origin: site, networkId: network, signedAt } of entries) {
    for (const { id, json, status } of await ask('activity.items', { id: entryId })) {
      const { transaction } = readSignedTransaction(json);
      const height = status.state === 'confirmed' ? String(status.height) : '';
      const notes = {
        id,
        sender: senderOf(transaction),
        site,
        network,
        status: status.state,
        height,
        signedAt: new Date(signedAt).toISOString(),
      };
      records.push({ statement: transaction, notes });
    }
  }
  return records;
}

/** The signed texts themselves, which the inspector opens and a proof can be made from. */
export async function saveSigned(newestFirst: readonly ActivityEntry[]): Promise<void> {
  for (const [index, entries] of inFiles(newestFirst).entries()) {
    const texts: string[] = [];
    for (const { id } of entries)
      texts.push(...(await ask('activity.items', { id })).map(({ json }) => json));
    saveFile(
      `lto-signed-${new Date(entries[0]?.signedAt ?? 0).toISOString().slice(0, 10)}-${index + 1}.json`,
      `[\n${texts.join(',\n')}\n]\n`,
    );
  }
}
