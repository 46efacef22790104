package dev.xsdk.chat.internal.wire;

/**
 * The field numbers of a message's contents, which are encrypted. The names are those of {@code
 * product.thrift} in X's chat-xdk. Only the fields in use are here.
 */
public final class ProductThrift {
  private ProductThrift() {}

  public interface MessageEntryHolder {
    int CONTENTS = 1;
  }

  /** A union. */
  public interface MessageEntryContents {
    int MESSAGE = 1;
    int REACTION_ADD = 2;
    int REACTION_REMOVE = 3;
    int MESSAGE_EDIT = 4;
  }

  public interface MessageContents {
    int MESSAGE_TEXT = 1;
    int ENTITIES = 2;
    int ATTACHMENTS = 3;
    int REPLYING_TO_PREVIEW = 4;
    int FORWARDED_MESSAGE = 6;
    int QUICK_REPLY = 8;
    int CTAS = 9;
  }

  /** {@code MessageReactionRemove} has the same numbers. */
  public interface MessageReactionAdd {
    int MESSAGE_SEQUENCE_ID = 1;
    int EMOJI = 2;
  }

  public interface MessageEdit {
    int MESSAGE_SEQUENCE_ID = 1;
    int UPDATED_TEXT = 2;
    int ENTITIES = 3;
    int MESSAGE_ID = 4;
  }

  public interface RichTextEntity {
    int START_INDEX = 1;
    int END_INDEX = 2;
    int CONTENT = 3;
  }

  /** A union. */
  public interface RichTextContent {
    int HASHTAG = 1;
    int CASHTAG = 2;
    int MENTION = 3;
    int URL = 4;
    int EMAIL = 5;
    int ADDRESS = 6;
    int PHONE_NUMBER = 7;
  }

  public interface ReplyingToPreview {
    int SENDER_ID = 1;
    int MESSAGE_TEXT = 2;
    int ENTITIES = 3;
    int ATTACHMENTS = 4;
    int REPLYING_TO_MESSAGE_SEQUENCE_ID = 6;
    int REPLYING_TO_MESSAGE_ID = 7;
    int RAW_EVENT_MESSAGE_CREATE = 8;
    int RAW_EVENT_EDIT_MESSAGE = 9;
    int RAW_EVENT_MESSAGE_KEY = 13;
    int RAW_EVENT_EDIT_MESSAGE_KEY = 14;
  }

  public interface ForwardedMessage {
    int MESSAGE_TEXT = 1;
  }

  /** A union. */
  public interface MessageAttachment {
    int MEDIA = 1;
    int POST = 2;
    int URL = 3;
    int UNIFIED_CARD = 4;
    int PAYMENT_RECEIPT = 7;
  }

  public interface MediaAttachment {
    int MEDIA_HASH_KEY = 1;
    int DIMENSIONS = 2;
    int TYPE = 3;
    int FILESIZE_BYTES = 5;
    int FILENAME = 6;
    int ATTACHMENT_ID = 7;
    int LEGACY_MEDIA_URL_HTTPS = 8;
    int LEGACY_MEDIA_PREVIEW_URL = 9;
    int PLAINTEXT_SHA256 = 11;
  }

  public interface MediaDimensions {
    int WIDTH = 1;
    int HEIGHT = 2;
  }

  /** An enum. */
  public interface MediaType {
    int IMAGE = 1;
    int GIF = 2;
    int VIDEO = 3;
    int AUDIO = 4;
    int FILE = 5;
    int SVG = 6;
  }

  public interface PostAttachment {
    int POST_URL = 2;
  }

  public interface UrlAttachment {
    int URL = 1;
    int BANNER_IMAGE_MEDIA_HASH_KEY = 2;
    int FAVICON_IMAGE_MEDIA_HASH_KEY = 3;
    int DISPLAY_TITLE = 4;
    int ATTACHMENT_ID = 5;
  }

  public interface UrlAttachmentImage {
    int MEDIA_HASH_KEY = 1;
    int FILESIZE_BYTES = 2;
    int FILENAME = 3;
  }

  public interface UnifiedCardAttachment {
    int URL = 1;
  }

  /** A union. */
  public interface QuickReply {
    int REQUEST = 1;
    int RESPONSE = 2;
  }

  /** A union. */
  public interface QuickReplyRequest {
    int OPTIONS = 1;
  }

  /** A union. */
  public interface QuickReplyResponse {
    int OPTIONS = 1;
  }

  public interface QuickReplyOptionsRequest {
    int ID = 1;
    int OPTIONS = 2;
  }

  public interface QuickReplyOptionsResponse {
    int REQUEST_ID = 1;
    int METADATA = 2;
    int SELECTED_OPTION_ID = 3;
  }

  public interface QuickReplyOption {
    int ID = 1;
    int LABEL = 2;
    int METADATA = 3;
    int DESCRIPTION = 4;
  }

  public interface CallToAction {
    int LABEL = 1;
    int URL = 2;
  }
}
