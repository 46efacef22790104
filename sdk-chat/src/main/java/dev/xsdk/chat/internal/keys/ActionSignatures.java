package dev.xsdk.chat.internal.keys;

import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventSignature;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.v2.model.ChatActionSignature;
import dev.xsdk.v2.model.ChatSignature;
import java.util.List;

/** Puts a signed key change, receipt or deletion in the form that X's routes take. */
public final class ActionSignatures {
  private ActionSignatures() {}

  public static List<ChatActionSignature> of(Event action) {
    Struct signed = action.signature();
    ChatSignature signature =
        ChatSignature.builder()
            .signature(signed.string(MessageEventSignature.SIGNATURE))
            .publicKeyVersion(signed.string(MessageEventSignature.PUBLIC_KEY_VERSION))
            .signatureVersion(signed.string(MessageEventSignature.SIGNATURE_VERSION))
            .build();
    return List.of(
        ChatActionSignature.builder()
            .messageId(action.id())
            .encodedMessageEventDetail(action.detail().toBase64())
            .messageEventSignature(signature)
            .build());
  }
}
