export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function hexOfType(type: bigint): string {
  return `${type < 0n ? '-' : ''}0x${(type < 0n ? -type : type).toString(16)}`;
}
