// Apart from the method map, whose schemas would otherwise load with every page.
import type { VaultMethod } from './vault';

/** A repeat of one of these would report a failure for what the first try did. */
export const VAULT_NOT_REPEATABLE: readonly VaultMethod[] = [
  'vault.create',
  'vault.changePassword',
  'vault.removePasskey',
  'vault.restoreCopy',
];
