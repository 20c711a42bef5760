import { saveFile } from '../../../ui/controls/files';
import { ask } from '../worker/ask';

export interface BackupFile {
  name: string;
  text: string;
  isWhole: boolean;
}

export async function saveBackup(password: string): Promise<BackupFile> {
  const name = `liaison-backup-${new Date().toISOString().slice(0, 10)}.json`;
  const { text, isWhole } = await ask('backup.write', { password });
  saveFile(name, text);
  return { name, text, isWhole };
}
