package dev.xsdk.chat;

import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaType;
import dev.xsdk.chat.internal.wire.StoredFile;
import dev.xsdk.chat.internal.wire.Struct;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A file that a message carries. {@link XChat#download} fetches its bytes. Its name, size and kind
 * are only what the sender says, so never use the name as a path.
 *
 * @since 1.1.0
 */
public final class ChatFile {
  /** What a file is shown as. Later versions may add constants. */
  public enum Kind {
    /** A still picture. */
    IMAGE,
    /** An animated picture. */
    GIF,
    /** A video. */
    VIDEO,
    /** Sound, such as a voice message. */
    AUDIO,
    /** Anything else. */
    FILE
  }

  private final StoredFile stored;
  private final Struct media;

  ChatFile(StoredFile stored) {
    this.stored = stored;
    this.media = stored.media();
  }

  /** X's id for the upload, its {@code media_hash_key}. A file with a legacy URL may have none. */
  public String id() {
    return stored.id();
  }

  /** The file's name, which may be empty. */
  public String name() {
    return media.string(MediaAttachment.FILENAME);
  }

  /** Its size in bytes. */
  public OptionalLong size() {
    return media.number(MediaAttachment.FILESIZE_BYTES).stream()
        .mapToLong(Long::longValue)
        .findFirst();
  }

  /** What it is shown as. */
  public Kind kind() {
    return switch (media.number(MediaAttachment.TYPE).orElse(0L).intValue()) {
      case MediaType.IMAGE, MediaType.SVG -> Kind.IMAGE;
      case MediaType.GIF -> Kind.GIF;
      case MediaType.VIDEO -> Kind.VIDEO;
      case MediaType.AUDIO -> Kind.AUDIO;
      default -> Kind.FILE;
    };
  }

  /**
   * Where a file from legacy Direct Messages is kept. The sender can write any address here, so
   * check its host before you fetch it, above all if you send a token with the request.
   *
   * @since 1.2.0
   */
  public Optional<String> legacyUrl() {
    return media.optionalString(MediaAttachment.LEGACY_MEDIA_URL_HTTPS);
  }

  /**
   * As {@link #legacyUrl()}, for its preview image.
   *
   * @since 1.2.0
   */
  public Optional<String> legacyPreviewUrl() {
    return media.optionalString(MediaAttachment.LEGACY_MEDIA_PREVIEW_URL);
  }

  StoredFile stored() {
    return stored;
  }

  /** Leaves out the name, which is private. */
  @Override
  public String toString() {
    return "ChatFile[" + kind() + " in " + stored.conversation() + "]";
  }
}
