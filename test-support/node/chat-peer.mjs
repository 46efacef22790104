// A Chat user who runs X's own library against a server on loopback.
// Usage: node chat-peer.mjs BASE_URL TOKEN OWN_ID OTHER_ID
// Each line of input is {"command", "argument"}, and gets one line of JSON in answer.
import { createInterface } from 'node:readline';
import { Chat, signingKey } from './chat-library.mjs';

const [base, token, me, other] = process.argv.slice(2);
const conversation = `/2/chat/conversations/${other}`;
const chat = new Chat();
chat.setCacheKeys(true);

async function call(path, body) {
  const response = await fetch(base + path, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response;
}

const json = async (path, body) => (await call(path, body)).json();
const keysOf = async (user) => (await json(`/2/users/${user}/public_keys`)).data.at(-1);

async function history() {
  chat.setSigningKeys([signingKey(me, await keysOf(me)), signingKey(other, await keysOf(other))]);
  const encoded = (await json(`${conversation}/events?max_results=100`)).data.map((e) => e.encoded_event);
  const result = chat.decryptEvents(encoded);
  if (Object.keys(result.errors).length > 0) throw new Error(JSON.stringify(result.errors));
  const events = result.messages.map((one) => one.event);
  events.sort((a, b) => Number(BigInt(b.sequenceId) - BigInt(a.sequenceId)));
  return { events, encoded, ...result.conversationKeys };
}

async function post(payload) {
  return json(`${conversation}/messages`, {
    message_id: payload.messageId,
    encoded_message_create_event: payload.encryptedContent,
    encoded_message_event_signature: payload.encodedEventSignature,
  });
}

const signed = (action) => ({
  message_id: action.messageId,
  encoded_message_event_detail: action.encodedMessageEventDetail,
  message_event_signature: {
    signature: action.signature,
    public_key_version: action.publicKeyVersion,
    signature_version: action.signatureVersion,
  },
});

const commands = {
  async register() {
    const key = chat.generateKeypairs().publicKey;
    const { data } = await json(`/2/users/${me}/public_keys`, {
      public_key: {
        public_key: key.publicKey,
        signing_public_key: key.signingPublicKey,
        identity_public_key_signature: key.identityPublicKeySignature,
      },
    });
    chat.setIdentity(me, data.public_key_version);
    return {};
  },

  async rotate() {
    const publicKeys = [];
    for (const userId of [me, other]) {
      const key = await keysOf(userId);
      if (!chat.verifyKeyBinding(key.public_key, key.signing_public_key, key.identity_public_key_signature)) {
        throw new Error(`The binding of ${userId} does not verify`);
      }
      publicKeys.push({ userId, publicKey: key.public_key, keyVersion: key.public_key_version });
    }
    const change = chat.prepareConversationKeyChange({ publicKeys });
    return json(`${conversation}/keys`, {
      conversation_key_version: change.conversationKeyVersion,
      conversation_participant_keys: change.participantKeys.map((copy) => ({
        user_id: copy.userId,
        encrypted_conversation_key: copy.encryptedKey,
        public_key_version: copy.publicKeyVersion,
      })),
      action_signatures: change.actionSignatures.map(signed),
    });
  },

  read: async () => ({ events: (await history()).events }),

  async send(text) {
    await history();
    return post(chat.encryptMessage({ conversationId: other, text }));
  },

  async reply(text) {
    const { encoded } = await history();
    return post(chat.encryptReply({ conversationId: other, text, replyToEvent: encoded[0] }));
  },

  async sendDisappearing(millis) {
    await history();
    return post(chat.encryptMessage({ conversationId: other, text: 'Brief', entities: [], ttlMsec: Number(millis) }));
  },

  async edit(updatedText) {
    const { encoded } = await history();
    return post(chat.encryptEdit({ targetEvent: encoded[0], updatedText }));
  },

  delete(sequenceId) {
    const action = chat.prepareMessageDelete({ conversationId: other, sequenceIds: [sequenceId], deleteForAll: true });
    return json(`${conversation}/messages/delete`, {
      sequence_ids: [sequenceId],
      delete_message_action: 'delete_for_all',
      action_signatures: [signed(action)],
    });
  },

  async sendFile(base64) {
    const { keys, latestVersion } = await history();
    const plain = Buffer.from(base64, 'base64');
    const encrypted = Buffer.from(chat.encryptStream(plain, keys[latestVersion]));
    const upload = '/2/chat/media/upload';
    const { data } = await json(`${upload}/initialize`, { conversation_id: other, total_bytes: encrypted.length });
    const session = { conversation_id: other, media_hash_key: data.media_hash_key };
    const form = new FormData();
    Object.entries({ ...session, segment_index: 0, media: new Blob([encrypted]) }).forEach(([k, v]) => form.set(k, v));
    const headers = { authorization: `Bearer ${token}` };
    await fetch(`${base}${upload}/${data.session_id}/append`, { method: 'POST', headers, body: form });
    await json(`${upload}/${data.session_id}/finalize`, { ...session, num_parts: '1' });
    const attachment = {
      attachment_type: 'media',
      media_hash_key: data.media_hash_key,
      width: 0,
      height: 0,
      filesize_bytes: plain.length,
      filename: 'data.bin',
    };
    return post(chat.encryptMessage({ conversationId: other, text: '', attachments: [attachment] }));
  },

  async readFile() {
    const { events, keys } = await history();
    const response = await call(`/2/chat/media/${other}/${events[0].attachments[0].mediaHashKey}`);
    const plain = chat.decryptStream(new Uint8Array(await response.arrayBuffer()), keys[events[0].keyVersion]);
    return { bytes: Buffer.from(plain).toString('base64') };
  },

  exportKeys: () => ({
    blob: Buffer.from(chat.exportKeys()).toString('base64'),
    fingerprint: chat.getPublicKeyFingerprint(),
  }),

  fingerprint(blob) {
    const imported = new Chat();
    imported.importKeys(Buffer.from(blob, 'base64'));
    return { fingerprint: imported.getPublicKeyFingerprint() };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const { command, argument } = JSON.parse(line);
  let answer;
  try {
    answer = await commands[command](argument);
  } catch (failure) {
    answer = { error: String(failure) };
  }
  console.log(JSON.stringify(answer, (key, value) => (typeof value === 'bigint' ? String(value) : value)));
}
