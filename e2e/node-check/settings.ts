import { parseNodeUrl } from '../../src/node/url';
import { readPhrase } from '../../src/vault/import/phrase';

export interface Settings {
  url: string;
  phrase: string;
}

const USAGE = "Usage: LTO_PHRASE='fifteen words …' npm run test:node -- https://node.example";

/** No message quotes an argument, since a phrase may have been put there by mistake. */
export function readSettings(args: readonly string[], phraseText = ''): Settings {
  if (args.length !== 1) throw new Error(`Name one node.\n${USAGE}`);
  const url = parseNodeUrl(args[0], "The node's address");
  // The host goes into the browser's list of rules, where a comma or a star would let it reach others.
  if (!/^([\w.-]+|\[[\da-f:]+\])$/.test(new URL(url).hostname))
    throw new Error("The node's address: must have a plain host name.");
  const phrase = readPhrase(phraseText).tidied;
  if (phrase === '')
    throw new Error(`LTO_PHRASE is not set. It is the recovery phrase of an account that can pay.\n${USAGE}`);
  return { url, phrase };
}
