package dev.xsdk.chat.internal.wire;

/**
 * The field numbers of an event, which X can read. The names are those of {@code event.thrift} in
 * X's chat-xdk. Only the fields in use are here.
 */
public final class EventThrift {
  private EventThrift() {}

  public interface MessageEvent {
    int SEQUENCE_ID = 1;
    int MESSAGE_ID = 2;
    int SENDER_ID = 3;
    int CONVERSATION_ID = 4;
    int CONVERSATION_TOKEN = 5;
    int CREATED_AT_MSEC = 6;
    int DETAIL = 7;
    int MESSAGE_EVENT_SIGNATURE = 9;
    int PREVIOUS_SEQUENCE_ID = 10;
  }

  /** A union. */
  public interface MessageEventDetail {
    int MESSAGE_CREATE_EVENT = 1;
    int CONVERSATION_KEY_CHANGE_EVENT = 3;
    int GROUP_CHANGE_EVENT = 4;
    int MESSAGE_FAILURE_EVENT = 5;
    int MESSAGE_DELETE_EVENT = 7;
    int MARK_CONVERSATION_READ_EVENT = 12;
  }

  public interface MessageEventSignature {
    int SIGNATURE = 1;
    int PUBLIC_KEY_VERSION = 2;
    int SIGNATURE_VERSION = 3;
  }

  public interface MessageCreateEvent {
    int CONTENTS = 100;
    int CONVERSATION_KEY_VERSION = 101;
    int SHOULD_NOTIFY = 102;
    int TTL_MSEC = 103;
    int IS_MESSAGE_REQUEST = 109;
    int CONTENTS_ENCRYPTION_VERSION = 112;
  }

  public interface ConversationKeyChangeEvent {
    int CONVERSATION_KEY_VERSION = 1;
    int CONVERSATION_PARTICIPANT_KEYS = 2;
    int FOR_KEY_ROTATION = 5;
  }

  public interface ConversationParticipantKey {
    int USER_ID = 1;
    int ENCRYPTED_CONVERSATION_KEY = 2;
    int PUBLIC_KEY_VERSION = 3;
  }

  public interface GroupChangeEvent {
    int GROUP_CHANGE = 1;
    int FOR_KEY_ROTATION = 2;
  }

  /** A union. */
  public interface GroupChange {
    int GROUP_TITLE_CHANGE = 2;
    int GROUP_DESCRIPTION_CHANGE = 14;
  }

  /** {@code GroupDescriptionChange} has the same numbers. */
  public interface GroupTitleChange {
    int CUSTOM_TITLE = 1;
    int CONVERSATION_KEY_VERSION = 2;
  }

  public interface MessageFailureEvent {
    int FAILURE_TYPE = 1;
  }

  public interface MessageDeleteEvent {
    int SEQUENCE_IDS = 1;
    int DELETE_MESSAGE_ACTION = 2;
  }

  /** An enum. */
  public interface DeleteMessageAction {
    int DELETE_FOR_SELF = 1;
    int DELETE_FOR_ALL = 2;
  }

  public interface MarkConversationReadEvent {
    int SEEN_UNTIL_SEQUENCE_ID = 1;
    int SEEN_AT_MILLIS = 2;
  }
}
