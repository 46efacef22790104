package dev.xsdk.chat.internal.read;

import dev.xsdk.chat.ChatMessage.Entity;
import dev.xsdk.chat.ChatMessage.EntityKind;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.ProductThrift.RichTextContent;
import dev.xsdk.chat.internal.wire.ProductThrift.RichTextEntity;
import dev.xsdk.chat.internal.wire.Struct;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads the parts of a text that its sender marked. X counts their offsets in bytes of UTF-8. */
public final class Entities {
  private Entities() {}

  public static List<Entity> of(Decrypted decrypted) {
    byte[] utf8 = decrypted.textBytes();
    String text = decrypted.text();
    List<Entity> entities = new ArrayList<>();
    int[] indexes = charIndexes(utf8);
    // Each holds a copy of its part, so thousands over one long text would fill the memory.
    BitSet marked = new BitSet();
    for (Struct entity : decrypted.entities()) {
      long from = entity.number(RichTextEntity.START_INDEX).orElse(-1L);
      long to = entity.number(RichTextEntity.END_INDEX).orElse(-1L);
      if (from < 0 || from >= to || to > utf8.length) {
        continue;
      }
      int start = indexes[(int) from];
      int end = indexes[(int) to];
      if (start < 0 || start >= end || end > text.length()) {
        continue;
      }
      for (EntityKind kind : EntityKind.values()) {
        if (entity.struct(RichTextEntity.CONTENT).has(fieldOf(kind))
            && marked.previousSetBit(end - 1) < start) {
          marked.set(start, end);
          entities.add(new Entity(kind, start, end, text.substring(start, end)));
        }
      }
    }
    return List.copyOf(entities);
  }

  /** The {@code char} index at each byte offset; -1 inside a character. */
  private static int[] charIndexes(byte[] utf8) {
    int[] indexes = new int[utf8.length + 1];
    int chars = 0;
    for (int i = 0; i < utf8.length; i++) {
      boolean continues = (utf8[i] & 0xC0) == 0x80;
      indexes[i] = continues ? -1 : chars;
      chars += continues ? 0 : (utf8[i] & 0xF8) == 0xF0 ? 2 : 1;
    }
    indexes[utf8.length] = chars;
    return indexes;
  }

  private static int fieldOf(EntityKind kind) {
    return switch (kind) {
      case HASHTAG -> RichTextContent.HASHTAG;
      case CASHTAG -> RichTextContent.CASHTAG;
      case MENTION -> RichTextContent.MENTION;
      case LINK -> RichTextContent.URL;
      case EMAIL -> RichTextContent.EMAIL;
      case ADDRESS -> RichTextContent.ADDRESS;
      case PHONE_NUMBER -> RichTextContent.PHONE_NUMBER;
    };
  }
}
