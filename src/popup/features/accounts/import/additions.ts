import type { ParamsOf } from '../../../../messages/wallet';

export type Additions = ParamsOf<'accounts.add'>;

/** A screen that ends in accounts to add, during set-up or later. */
export interface AdditionProps {
  /** A network to show addresses on, besides mainnet and testnet. */
  networkId?: string;
  onBack: () => void;
  onDone: (additions: Additions) => unknown;
}
