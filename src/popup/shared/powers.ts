import { type Msg, msg } from '../../protocol/msg';
import { type Power, POWERS } from '../../review/identity';
import { translate } from '../../ui/wording/translate';
import { formatList } from '../../ui/wording/words';

const POWER_WORDS: Record<Power, Msg> = {
  deactivation: msg('deactivate your digital identity for good'),
  authentication: msg('log in as you'),
  assertionMethod: msg('issue credentials as you'),
  keyAgreement: msg('read messages encrypted for you'),
  capabilityInvocation: msg('use your permissions'),
  capabilityDelegation: msg('pass your permissions on to others'),
};

/** In one order, whichever item brought them. */
export function listPowers(powers: readonly Power[]): string {
  return formatList(
    POWERS.filter((power) => powers.includes(power)).map((power) => translate(POWER_WORDS[power])),
  );
}
