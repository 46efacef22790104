package dev.xsdk.chat.internal.send;

import dev.xsdk.XClient;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.v2.ChatDeleteMessagesRequest;
import dev.xsdk.v2.ChatIndicateTypingRequest;
import dev.xsdk.v2.ChatMarkReadRequest;
import dev.xsdk.v2.model.ChatDeletionScope;
import java.util.ArrayList;
import java.util.List;

/** What an account does in a conversation besides sending messages. None of it is encrypted. */
public record Actions(XClient client, ChatAccount account) {

  @CheckReturnValue
  public ChatIndicateTypingRequest typing(ConversationId conversation) {
    return client.chat().indicateTyping(conversation.toString());
  }

  @CheckReturnValue
  public ChatMarkReadRequest receipt(Event message) {
    ConversationId conversation =
        ConversationId.of(account.userId(), message.conversation().toString());
    String sequenceId = message.sequenceId();
    Draft.Target.check(sequenceId);
    Event receipt =
        account.author().readReceipt(conversation, sequenceId, client.transport().time().now());
    return client.chat().markRead(conversation.toString()).actionSignatures(receipt.asAction());
  }

  /** False if no request was pending. */
  public boolean accept(ConversationId conversation) {
    try {
      client.chat().acceptMessageRequest(conversation.counterpart(account.userId())).execute();
      return true;
    } catch (NotFoundException nonePending) {
      return false;
    }
  }

  /** Deletes a message and, when that is for all, its files. An edit takes its original along. */
  public void delete(Decrypted message, boolean forAll) {
    List<String> sequenceIds = new ArrayList<>(List.of(message.event().sequenceId()));
    if (message.kind() == MessageEntryContents.MESSAGE_EDIT) {
      sequenceIds.add(0, message.subjectSequenceId());
    }
    List<String> files =
        Decrypted.hashKeys(message.attachments()).stream().filter(key -> !key.isEmpty()).toList();
    delete(message.event().conversation(), sequenceIds, forAll ? files : List.of(), forAll);
  }

  public void delete(
      ConversationId conversation, List<String> sequenceIds, List<String> files, boolean forAll) {
    sequenceIds.forEach(Draft.Target::check);
    Event deletion = account.author().deletion(conversation, sequenceIds, forAll);
    ChatDeletionScope scope =
        forAll ? ChatDeletionScope.DELETE_FOR_ALL : ChatDeletionScope.DELETE_FOR_SELF;
    String id = conversation.toString();
    ChatDeleteMessagesRequest request =
        client.chat().deleteMessages(id, sequenceIds, scope, deletion.asAction());
    (files.isEmpty() ? request : request.mediaHashKeys(files)).execute();
  }
}
