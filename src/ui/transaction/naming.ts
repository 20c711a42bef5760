import { createContext, use } from 'react';
import { networkOf } from '../../protocol/address';
import type { SavedDescription } from '../../protocol/description';
import { DID_DEACTIVATION, isDidType } from '../../protocol/did-types';
import { describeNetwork } from '../../protocol/network';
import type { Identifier } from '../../protocol/transaction';
import { t, translate } from '../wording/translate';

/** The names that a screen knows. They are only ever shown beside what they name. */
export interface Naming {
  address: (address: string) => string | undefined;
  type: (networkId: string, associationType: bigint) => SavedDescription | undefined;
  network: (networkId: string) => string;
}

export const NamingContext = createContext<Naming>({
  address: () => undefined,
  type: () => undefined,
  network: (networkId) => translate(describeNetwork(networkId)),
});

export const useNaming = (): Naming => use(NamingContext);

export function descriptionOf(
  naming: Naming,
  { recipient, associationType }: Identifier,
): SavedDescription | undefined {
  return naming.type(networkOf(recipient), associationType);
}

/** The wallet's own words for a DID type, so that no name can make one look harmless. */
export function didTypeName(associationType: bigint): string | undefined {
  if (!isDidType(associationType)) return undefined;
  return associationType === DID_DEACTIVATION ? t('DID deactivation') : t('DID key');
}

export function typeName(naming: Naming, networkId: string, type: bigint): string | undefined {
  return didTypeName(type) ?? naming.type(networkId, type)?.name;
}

/** Always with its number. */
export function typeLabel(naming: Naming, networkId: string, type: bigint): string {
  const name = typeName(naming, networkId, type);
  const number = String(type);
  // The number comes first, where no name can push it out of view.
  return name ? t('Type {number} · {name}', { number, name }) : t('Type {number}', { number });
}
