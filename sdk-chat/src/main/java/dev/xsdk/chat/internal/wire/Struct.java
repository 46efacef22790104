package dev.xsdk.chat.internal.wire;

import static dev.xsdk.chat.internal.wire.BadEventException.unreadable;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import okio.ByteString;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TBinaryProtocol;
import org.apache.thrift.protocol.TField;
import org.apache.thrift.protocol.TList;
import org.apache.thrift.protocol.TProtocol;
import org.apache.thrift.protocol.TProtocolUtil;
import org.apache.thrift.protocol.TType;
import org.apache.thrift.transport.TMemoryBuffer;
import org.apache.thrift.transport.TMemoryInputTransport;
import org.jspecify.annotations.Nullable;

/**
 * An immutable Thrift struct, by field number. Apache Thrift reads and writes the binary protocol.
 * As in code that Thrift generates, a field of an unexpected type reads as absent.
 */
public final class Struct {
  public static final int MAX_BYTES = 4 << 20;
  public static final Struct EMPTY = new Struct(new TreeMap<>());

  private static final int MAX_DEPTH = 32;
  private static final int MAX_ITEMS = 10_000;

  /** A value can take 1 byte on the wire and 70 in memory, so the size alone is no bound. */
  private static final int MAX_VALUES = 100_000;

  private static final Map<Class<?>, Byte> TYPES =
      Map.of(
          Boolean.class, TType.BOOL,
          Short.class, TType.I16,
          Integer.class, TType.I32,
          Long.class, TType.I64,
          ByteString.class, TType.STRING,
          Struct.class, TType.STRUCT);

  /** A list that was read with no items. X's readers tell it from a field that is absent. */
  private record EmptyList(byte itemType) {}

  /** Each is one of {@link #TYPES}, a list of one of those, or an {@link EmptyList}. */
  private final SortedMap<Integer, Object> fields;

  private Struct(SortedMap<Integer, Object> fields) {
    this.fields = fields;
  }

  /** A struct of one field, such as a union. */
  public static Struct of(int id, @Nullable Object value) {
    return EMPTY.with(id, value);
  }

  public static Struct fromBase64(String encoded) {
    if (encoded.length() > MAX_BYTES / 3 * 4 + 4) {
      throw tooLarge();
    }
    byte[] bytes = decode(encoded);
    if (bytes == null) {
      throw unreadable("It is not Base64.");
    }
    return fromBytes(bytes);
  }

  public static Struct fromBytes(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw tooLarge();
    }
    try {
      TProtocol in = new TBinaryProtocol(new TMemoryInputTransport(bytes), bytes.length, MAX_ITEMS);
      return new Reader(in).readStruct(1);
    } catch (TException e) {
      throw unreadable("It is not Thrift, is cut short, or has a list of over 10,000 items.");
    }
  }

  /** Reads Base64 of either alphabet, padded or not, as X's routes allow. Null if it is none. */
  public static byte @Nullable [] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64.replace('-', '+').replace('_', '/'));
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  /** A copy with a field set. Null or an empty list takes it away. Text and bytes are strings. */
  public Struct with(int id, @Nullable Object value) {
    SortedMap<Integer, Object> copy = new TreeMap<>(fields);
    if (value == null || (value instanceof List<?> list && list.isEmpty())) {
      copy.remove(id);
    } else if (value instanceof String text) {
      copy.put(id, ByteString.encodeUtf8(text));
    } else {
      copy.put(id, value instanceof byte[] bytes ? ByteString.of(bytes) : value);
    }
    return new Struct(copy);
  }

  /** A copy with a field set to exactly what another struct's field holds, even an empty list. */
  public Struct withCopy(int id, Struct from, int fromId) {
    return with(id, from.fields.get(fromId));
  }

  public boolean has(int id) {
    return fields.containsKey(id);
  }

  /** The number of a union's one field; 0 if it has none. */
  public int choice() {
    if (fields.size() > 1) {
      throw unreadable("It claims to be of several kinds at once.");
    }
    return fields.isEmpty() ? 0 : fields.firstKey();
  }

  public Optional<String> optionalString(int id) {
    return fields.get(id) instanceof ByteString bytes
        ? Optional.of(bytes.utf8())
        : Optional.empty();
  }

  public String string(int id) {
    return optionalString(id).orElse("");
  }

  public byte[] bytes(int id) {
    return fields.get(id) instanceof ByteString bytes ? bytes.toByteArray() : new byte[0];
  }

  public Optional<Long> number(int id) {
    return fields.get(id) instanceof Number number
        ? Optional.of(number.longValue())
        : Optional.empty();
  }

  public boolean flag(int id) {
    return fields.get(id) instanceof Boolean flag && flag;
  }

  public Struct struct(int id) {
    return fields.get(id) instanceof Struct struct ? struct : EMPTY;
  }

  public List<Struct> structs(int id) {
    return items(id, Struct.class).toList();
  }

  public List<String> strings(int id) {
    return items(id, ByteString.class).map(ByteString::utf8).toList();
  }

  private <T> Stream<T> items(int id, Class<T> type) {
    List<?> all = fields.get(id) instanceof List<?> list ? list : List.of();
    return all.stream().filter(type::isInstance).map(type::cast);
  }

  public byte[] toBytes() {
    try {
      TMemoryBuffer buffer = new TMemoryBuffer(256);
      write(new TBinaryProtocol(buffer), this);
      return Arrays.copyOf(buffer.getArray(), buffer.length());
    } catch (TException e) {
      throw new IllegalStateException("Thrift could not write to memory.", e);
    }
  }

  public String toBase64() {
    return Base64.getEncoder().encodeToString(toBytes());
  }

  /** One reading of one struct. */
  private static final class Reader {
    private final TProtocol in;
    private int values;

    Reader(TProtocol in) {
      this.in = in;
    }

    Struct readStruct(int depth) throws TException {
      SortedMap<Integer, Object> fields = new TreeMap<>();
      for (TField field = in.readFieldBegin();
          field.type != TType.STOP;
          field = in.readFieldBegin()) {
        Object value = read(field.type, depth);
        // Two readers could otherwise see different events in the same bytes.
        if (value != null && fields.put((int) field.id, value) != null) {
          throw unreadable("It has a field twice.");
        }
      }
      return new Struct(fields);
    }

    /** Null for a type that none of the fields in use has. */
    @Nullable Object read(byte type, int depth) throws TException {
      if (depth > MAX_DEPTH) {
        throw unreadable("It is nested over " + MAX_DEPTH + " levels deep.");
      }
      if (++values > MAX_VALUES) {
        throw unreadable("It holds over 100,000 values.");
      }
      return switch (type) {
        case TType.BOOL -> in.readBool();
        case TType.I16 -> in.readI16();
        case TType.I32 -> in.readI32();
        case TType.I64 -> in.readI64();
        case TType.STRING -> ByteString.of(in.readBinary());
        case TType.STRUCT -> readStruct(depth + 1);
        case TType.LIST -> readList(depth + 1);
        default -> {
          TProtocolUtil.skip(in, type, MAX_DEPTH - depth + 1);
          yield null;
        }
      };
    }

    @Nullable Object readList(int depth) throws TException {
      TList header = in.readListBegin();
      if (header.size == 0) {
        return new EmptyList(header.elemType);
      }
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < header.size; i++) {
        Optional.ofNullable(read(header.elemType, depth)).ifPresent(items::add);
      }
      return items.isEmpty() ? null : items;
    }
  }

  private static void write(TProtocol out, Object value) throws TException {
    switch (typeOf(value)) {
      case TType.BOOL -> out.writeBool((Boolean) value);
      case TType.I16 -> out.writeI16((Short) value);
      case TType.I32 -> out.writeI32((Integer) value);
      case TType.I64 -> out.writeI64((Long) value);
      case TType.STRING -> out.writeBinary(ByteBuffer.wrap(((ByteString) value).toByteArray()));
      case TType.LIST -> {
        List<?> items = value instanceof List<?> list ? list : List.of();
        byte itemType = value instanceof EmptyList empty ? empty.itemType() : typeOf(items.get(0));
        out.writeListBegin(new TList(itemType, items.size()));
        for (Object item : items) {
          write(out, item);
        }
      }
      default -> {
        for (Map.Entry<Integer, Object> field : ((Struct) value).fields.entrySet()) {
          out.writeFieldBegin(
              new TField("", typeOf(field.getValue()), field.getKey().shortValue()));
          write(out, field.getValue());
        }
        out.writeFieldStop();
      }
    }
  }

  private static byte typeOf(Object value) {
    return TYPES.getOrDefault(value.getClass(), TType.LIST);
  }

  private static BadEventException tooLarge() {
    return unreadable("It is larger than 4 MiB.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Struct that && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  /** The values are left out: they may be someone's words. */
  @Override
  public String toString() {
    return "Struct" + fields.keySet();
  }
}
