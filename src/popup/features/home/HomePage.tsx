import type { ReactElement } from 'react';
import { useListing } from '../../shared/relations/use-listing';
import { AccountCard } from './AccountCard';
import { Attention } from './Attention';
import { Sites } from './Sites';

export function HomePage(): ReactElement {
  const listing = useListing();
  return (
    <>
      <Attention listing={listing} />
      <AccountCard listing={listing} />
      <Sites />
    </>
  );
}
