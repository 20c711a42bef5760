// The workbook library unpacks without a limit of ours. So parts are unpacked here, under one, and it
// is handed an archive of only those that have been measured.
import { concatBytes } from '@noble/hashes/utils.js';
import * as P from 'micro-packed';
import { toUtf8 } from '../../protocol/bytes';
import { damaged, MAX_UNPACKED_BYTES, tooLarge } from './limits';

const [STORED, DEFLATED] = [0, 8];
const MAX_COMMENT_BYTES = 0xffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
/** In a field of 32 bits, it says that the value is in the entry's ZIP64 field. */
const IN_ZIP64 = 0xffff_ffff;

const description = {
  versionNeeded: P.U16LE,
  flags: P.U16LE,
  method: P.U16LE,
  modified: P.U32LE,
  crc: P.U32LE,
  packedSize: P.U32LE,
  size: P.U32LE,
  nameLength: P.U16LE,
  extraLength: P.U16LE,
};
const localHeader = P.struct({ magic: P.magic(P.U32LE, 0x04034b50), ...description });
const directoryEntry = P.struct({
  magic: P.magic(P.U32LE, 0x02014b50),
  versionMadeBy: P.U16LE,
  ...description,
  commentLength: P.U16LE,
  attributes: P.bytes(8),
  offset: P.U32LE,
});
const END_MAGIC = 0x06054b50;
const directoryEnd = P.struct({
  magic: P.magic(P.U32LE, END_MAGIC),
  disks: P.U32LE,
  countOnDisk: P.U16LE,
  count: P.U16LE,
  size: P.U32LE,
  offset: P.U32LE,
  commentLength: P.U16LE,
});
const [LOCAL_BYTES, ENTRY_BYTES, END_BYTES] = [30, 46, 22];

type Entry = P.UnwrapCoder<typeof directoryEntry>;

export interface Archive {
  names: string[];
  isEncrypted: boolean;
  /** Refuses before unpacking when the parts are too large together. */
  unpack: (names: string[]) => Promise<Map<string, Uint8Array>>;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Programs that write as they go use ZIP64 for small files too. */
function withLongFields(entry: Entry, extra: DataView): Entry {
  let at = 0;
  while (at < extra.byteLength - 4 && extra.getUint16(at, true) !== 1)
    at += 4 + extra.getUint16(at + 2, true);
  at -= 4;
  const long = (value: number): number =>
    value === IN_ZIP64 ? Number(extra.getBigUint64((at += 8), true)) : value;
  return { ...entry, size: long(entry.size), packedSize: long(entry.packedSize), offset: long(entry.offset) };
}

function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = viewOf(bytes);
  let end = bytes.length - END_BYTES;
  while (view.getUint32(end, true) !== END_MAGIC)
    if (--end < bytes.length - END_BYTES - MAX_COMMENT_BYTES) throw damaged();
  const { count, offset } = directoryEnd.decode(bytes.subarray(end, end + END_BYTES));
  const long64End = (): number => Number(view.getBigUint64(end - 12, true));
  let at = offset === IN_ZIP64 ? Number(view.getBigUint64(long64End() + 48, true)) : offset;
  const entries = new Map<string, Entry>();
  for (let index = 0; index < count && view.getUint16(at + 2, true) === 0x0201; index++) {
    const entry = directoryEntry.decode(bytes.subarray(at, (at += ENTRY_BYTES)));
    const name = new TextDecoder().decode(bytes.subarray(at, (at += entry.nameLength)));
    entries.set(
      name.replaceAll('\\', '/'),
      withLongFields(entry, viewOf(bytes.subarray(at, (at += entry.extraLength)))),
    );
    at += entry.commentLength;
  }
  return entries;
}

async function unpackEntry(
  bytes: Uint8Array,
  { offset, method, packedSize, size, crc }: Entry,
): Promise<Uint8Array> {
  const { nameLength, extraLength } = localHeader.decode(bytes.subarray(offset, offset + LOCAL_BYTES));
  const start = offset + LOCAL_BYTES + nameLength + extraLength;
  const packed = bytes.subarray(start, start + packedSize);
  if (method === STORED && packed.length === size) return packed;
  if (method !== DEFLATED) throw damaged();
  // Framed as gzip, the browser checks the CRC too. Small pieces keep a lie about the size from growing.
  const framed = concatBytes(GZIP_HEADER, packed, P.U32LE.encode(crc), P.U32LE.encode(size));
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) =>
      fed < framed.length ? controller.enqueue(framed.slice(fed, (fed += 8192))) : controller.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('gzip')).getReader();
  const unpacked = new Uint8Array(size);
  for (let filled = 0; ;) {
    const { value } = await reader.read();
    if (!value) return unpacked;
    if (filled + value.length > size) {
      await reader.cancel();
      throw tooLarge();
    }
    unpacked.set(value, filled);
    filled += value.length;
  }
}

export function readArchive(bytes: Uint8Array): Archive {
  const entries = readDirectory(bytes);
  return {
    names: [...entries.keys()],
    isEncrypted: [...entries.values()].some(({ flags }) => flags & 1),
    async unpack(names) {
      const wanted = [...entries].filter(([name]) => names.includes(name));
      if (wanted.reduce((total, [, { size }]) => total + size, 0) > MAX_UNPACKED_BYTES) throw tooLarge();
      const parts = new Map<string, Uint8Array>();
      for (const [name, entry] of wanted) parts.set(name, await unpackEntry(bytes, entry));
      return parts;
    },
  };
}

/** Without compression, and without checksums, which the library then does not ask for. */
export function packArchive(parts: Iterable<readonly [string, Uint8Array | string]>): Uint8Array {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [path, content] of parts) {
    const name = toUtf8(path);
    const data = typeof content === 'string' ? toUtf8(content) : content;
    const sizes = { packedSize: data.length, size: data.length, nameLength: name.length, extraLength: 0 };
    const fields = { versionNeeded: 10, flags: 0, method: STORED, modified: 0, crc: 0, ...sizes };
    body.push(localHeader.encode(fields), name, data);
    directory.push(
      directoryEntry.encode({
        ...fields,
        versionMadeBy: 10,
        commentLength: 0,
        attributes: new Uint8Array(8),
        offset,
      }),
      name,
    );
    offset += LOCAL_BYTES + name.length + data.length;
  }
  const count = directory.length / 2;
  const size = directory.reduce((total, { length }) => total + length, 0);
  const end = directoryEnd.encode({ disks: 0, countOnDisk: count, count, size, offset, commentLength: 0 });
  return concatBytes(...body, ...directory, end);
}
