package dev.xsdk.chat.internal.read;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.v2.ChatConversationsRequest;
import dev.xsdk.v2.ChatMessageRequestsRequest;
import dev.xsdk.v2.model.ChatConversation;
import dev.xsdk.v2.model.ChatConversationField;
import dev.xsdk.v2.model.ChatConversationPage;
import dev.xsdk.v2.model.ChatRequest;
import dev.xsdk.v2.model.ChatRequestField;
import dev.xsdk.v2.model.ChatRequestInbox;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** X's two listings: the account's conversations, and strangers' message requests. */
public final class Inbox {
  /** A message request that waits to be accepted. */
  public record PendingRequest(
      ConversationId conversation, ChatRequest row, boolean isLikelySpam) {}

  /** A conversation that is listed. */
  public record Listed(ConversationId conversation, ChatConversation row) {}

  private static final int MAX_REQUESTS_PER_PAGE = 50;

  private Inbox() {}

  /**
   * The conversations, the most recently active first. A page is fetched when it is reached.
   *
   * @param activeSince leaves out those whose latest message is older; null for none
   */
  public static Stream<Listed> conversations(
      CallScope scope, String me, @Nullable Instant activeSince) {
    ChatConversationsRequest request =
        scope
            .chat()
            .conversations()
            .chatConversationFields(
                ChatConversationField.UNREAD,
                ChatConversationField.LAST_READ_EVENT_ID,
                ChatConversationField.NEWEST_EVENT_ID,
                ChatConversationField.GROUP_NAME,
                ChatConversationField.MEMBER_IDS,
                ChatConversationField.PARTICIPANT_IDS,
                ChatConversationField.MESSAGE_TTL_MS);
    Iterator<ChatConversationPage> pages =
        (activeSince == null ? request : request.startTime(activeSince)).pages().iterator();
    // X can send a token with the last page too.
    return Stream.iterate(
            Optional.of(pages.next()),
            Optional::isPresent,
            page ->
                page.get().meta().hasMore().orElse(true) && pages.hasNext()
                    ? Optional.of(pages.next())
                    : Optional.empty())
        .flatMap(page -> page.get().data().stream())
        .flatMap(row -> conversation(me, row.id()).map(id -> new Listed(id, row)).stream());
  }

  /** All the requests, of both folders. Accepting one while paging would make X skip others. */
  public static List<PendingRequest> requests(CallScope scope, String me) {
    Map<ConversationId, PendingRequest> all = new LinkedHashMap<>();
    for (ChatRequestInbox folder :
        List.of(ChatRequestInbox.YOU_MAY_KNOW, ChatRequestInbox.LOW_QUALITY)) {
      ChatMessageRequestsRequest request =
          scope
              .chat()
              .messageRequests()
              .inboxType(folder)
              .maxResults(MAX_REQUESTS_PER_PAGE)
              .chatRequestFields(
                  ChatRequestField.CONVERSATION_ID,
                  ChatRequestField.SENDER_ID,
                  ChatRequestField.MESSAGE_EVENTS,
                  ChatRequestField.CONVERSATION_KEY_EVENTS,
                  ChatRequestField.HAS_MORE_EVENTS);
      for (ChatRequest row : request.items()) {
        conversation(me, row.conversationId().or(row::senderId).orElse(""))
            .ifPresent(
                id ->
                    all.putIfAbsent(
                        id,
                        new PendingRequest(id, row, folder.equals(ChatRequestInbox.LOW_QUALITY))));
      }
    }
    return List.copyOf(all.values());
  }

  private static Optional<ConversationId> conversation(String me, String id) {
    try {
      return Optional.of(ConversationId.of(me, ConversationId.checkTarget(id)));
    } catch (IllegalArgumentException notOurs) {
      ChatLog.warn(
          "X listed a conversation whose id is not valid for user " + me + ". It was left out.");
      return Optional.empty();
    }
  }
}
