// Prints how many messages X's Chat library verifies and decrypts in a second.
// Its first line of input is {blob, sender, keyChange, events} as JSON. Each further line asks for one measurement.
import { createInterface } from 'node:readline';
import { Chat, signingKey } from './chat-library.mjs';

const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
const { blob, sender, keyChange, events } = JSON.parse((await lines.next()).value);
const chat = new Chat();
chat.importKeys(Buffer.from(blob, 'base64'), '1');
chat.setCacheKeys(true);
chat.setSigningKeys([signingKey('2', sender)]);
chat.decryptEvents([keyChange]);

function oneTurn(read) {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < 500) {
    if (read().filter((one) => one.verified && one.content?.text?.startsWith('Hello')).length !== events.length) {
      throw new Error('A message did not verify');
    }
    count += events.length;
  }
  return (count * 1000) / (performance.now() - start);
}

// The library gets the better of its two ways to read.
const inOneBatch = () => chat.decryptEvents([keyChange, ...events]).messages.map((one) => one.event);
const oneByOne = () => events.map((event) => chat.decryptEvent(event));
while (!(await lines.next()).done) {
  console.log(Math.max(oneTurn(inOneBatch), oneTurn(oneByOne)));
}
