/** What an export tells people beside the statement, with its header. Reading ignores all of it. */
export const NOTE_HEADERS = {
  sender: 'sender',
  direction: 'direction',
  recipientName: 'recipient name',
  senderName: 'sender name',
  typeName: 'type name',
  since: 'since',
  id: 'id',
  site: 'site',
  network: 'network',
  signedAt: 'signed at',
  status: 'status',
  height: 'height',
} as const;

export type NoteColumn = keyof typeof NOTE_HEADERS;
