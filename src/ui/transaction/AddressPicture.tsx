import { sha256 } from '@noble/hashes/sha2.js';
import type { ReactElement } from 'react';
import { toUtf8 } from '../../protocol/bytes';

const SIZE = 6;

/** A small picture from a hash of the whole address, so that a look-alike gets another. */
export function AddressPicture({ address }: { address: string }): ReactElement {
  const hash = sha256(toUtf8(address));
  const byte = (index: number): number => hash[index] ?? 0;
  const hue = (index: number): number => Math.round((byte(index) * 360) / 256);
  const paths: string[][] = [[], []];
  for (let cell = 0; cell < (SIZE * SIZE) / 2; cell++) {
    const [x, y] = [cell % (SIZE / 2), Math.floor(cell / (SIZE / 2))];
    // Mirrored, since a symmetric shape is easier to remember.
    paths[byte(cell) % 4]?.push(`M${x} ${y}h1v1h-1zM${SIZE - 1 - x} ${y}h1v1h-1z`);
  }
  return (
    <svg className="address-picture" viewBox={`0 0 ${SIZE} ${SIZE}`} aria-hidden="true">
      <rect width={SIZE} height={SIZE} fill={`hsl(${hue(29)} 70% 84%)`} />
      <path d={paths[0]?.join('')} fill={`hsl(${hue(30)} 70% 30%)`} />
      <path d={paths[1]?.join('')} fill={`hsl(${hue(31)} 80% 55%)`} />
    </svg>
  );
}
