// The names of the copies that are kept of a user's files when ours take their place: NAME.bak, NAME.bak2 and so on.
import { BOOT_FILE } from "../../build/image";

const BOOT_STEM = BOOT_FILE.slice(1);
const BACKUP = /^(.+)\.bak([2-9]|[1-9]\d+)?$/;

/** The name of the file that this is a copy of, or else its own. */
export function originalName(name: string): string {
  const stem = BACKUP.exec(name)?.[1];
  return stem === BOOT_STEM ? BOOT_FILE : (stem ?? name);
}

/** The latest copy has the highest. */
export function backupNumber(name: string): number {
  return Number(BACKUP.exec(name)?.[2] ?? 1);
}

export function nextBackupName(original: string, latest?: string): string {
  return `${original === BOOT_FILE ? BOOT_STEM : original}.bak${latest ? backupNumber(latest) + 1 : ""}`;
}
