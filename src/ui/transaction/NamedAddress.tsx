import type { ReactElement } from 'react';
import { SafeText } from '../controls/SafeText';
import { AddressPicture } from './AddressPicture';
import { useNaming } from './naming';

interface Props {
  address: string;
  /** In place of the name that it is known by. */
  name?: string;
  /** Marks the characters that differ from this address. */
  unlike?: string;
}

/** Always whole. A name goes beside it and never in its place. */
export function NamedAddress({ address, name, unlike }: Props): ReactElement {
  const knownAs = useNaming().address(address);
  const shown = name ?? knownAs;
  return (
    <span className="named-address">
      <AddressPicture address={address} />
      <span>
        {shown && (
          <span className="name">
            <SafeText text={shown} />
          </span>
        )}
        <span className="mono">
          {unlike
            ? Array.from(address, (character, index) =>
                character === unlike[index] ? character : <mark key={index}>{character}</mark>,
              )
            : address}
        </span>
      </span>
    </span>
  );
}

/** For use in a sentence, near the whole address. One with no name is written out. */
export function Party({ address }: { address: string }): ReactElement {
  const name = useNaming().address(address);
  return name ? (
    <b className="party">
      <SafeText text={name} />
    </b>
  ) : (
    <span className="mono party">{address}</span>
  );
}
