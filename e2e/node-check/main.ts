import { messageOf } from '../../src/protocol/errors';
import { fail } from '../driver/commands';
import { checkNode } from './check';
import { readSettings } from './settings';

const phrase = process.env.LTO_PHRASE;
// The browsers inherit this environment.
delete process.env.LTO_PHRASE;

try {
  await checkNode(readSettings(process.argv.slice(2), phrase), console.log);
} catch (error) {
  fail(`Failed: ${messageOf(error)}`);
}
