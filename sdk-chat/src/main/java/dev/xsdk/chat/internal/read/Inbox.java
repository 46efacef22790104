package dev.xsdk.chat.internal.read;

import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.v2.ChatConversationsRequest;
import dev.xsdk.v2.ChatMessageRequestsRequest;
import dev.xsdk.v2.ChatService;
import dev.xsdk.v2.model.ChatConversation;
import dev.xsdk.v2.model.ChatConversationField;
import dev.xsdk.v2.model.ChatRequest;
import dev.xsdk.v2.model.ChatRequestField;
import dev.xsdk.v2.model.ChatRequestInbox;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** X's two listings: the account's conversations, and strangers' message requests. */
public final class Inbox {
  /**
   * A line of either listing.
   *
   * @param row for a request, only its id and that it is unread
   * @param request null unless it is a request
   */
  public record Entry(
      ConversationId conversation,
      ChatConversation row,
      @Nullable ChatRequest request,
      boolean isLikelySpam) {}

  private static final int MAX_REQUESTS_PER_PAGE = 50;

  private static final FieldSelection FIELDS =
      FieldSelection.of(
          ChatConversationField.UNREAD,
          ChatConversationField.LAST_READ_EVENT_ID,
          ChatConversationField.NEWEST_EVENT_ID,
          ChatConversationField.GROUP_NAME,
          ChatConversationField.MEMBER_IDS,
          ChatConversationField.PARTICIPANT_IDS,
          ChatRequestField.CONVERSATION_ID,
          ChatRequestField.SENDER_ID,
          ChatRequestField.MESSAGE_EVENTS,
          ChatRequestField.CONVERSATION_KEY_EVENTS,
          ChatRequestField.HAS_MORE_EVENTS);

  private Inbox() {}

  /** The conversations that a request lists. A later page is fetched when it is reached. */
  public static Stream<Entry> conversations(ChatConversationsRequest request, String me) {
    return request.select(FIELDS).stream()
        .flatMap(row -> conversation(me, row.id()).map(id -> new Entry(id, row, null, false)));
  }

  /** All the requests, of both folders. Accepting one while paging would make X skip others. */
  public static List<Entry> requests(ChatService chat, String me) {
    List<Entry> all = new ArrayList<>();
    ChatMessageRequestsRequest request =
        chat.messageRequests().select(FIELDS).maxResults(MAX_REQUESTS_PER_PAGE);
    for (boolean spam : List.of(false, true)) {
      ChatRequestInbox folder = spam ? ChatRequestInbox.LOW_QUALITY : ChatRequestInbox.YOU_MAY_KNOW;
      for (ChatRequest row : request.inboxType(folder).items()) {
        String id = row.conversationId().or(row::senderId).orElse("");
        ChatConversation unread = ChatConversation.builder().id(id).unread(true).build();
        conversation(me, id).forEach(parsed -> all.add(new Entry(parsed, unread, row, spam)));
      }
    }
    return all;
  }

  private static Stream<ConversationId> conversation(String me, String id) {
    try {
      return Stream.of(ConversationId.of(me, ConversationId.checkTarget(id)));
    } catch (IllegalArgumentException notOurs) {
      ChatLog.warn("X listed a conversation that is not of user " + me + ". It was left out.");
      return Stream.empty();
    }
  }
}
