package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.ChatRoom;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import okio.Buffer;
import okio.ByteString;

/** Uploads and downloads of Chat's encrypted files, which the fake keeps whole. */
final class ChatMediaRoutes {
  private record Session(
      ChatRoom conversation, String hashKey, long size, Map<Long, ByteString> segments) {}

  private final FakeState state;
  private final Map<String, Session> sessions = new HashMap<>();

  ChatMediaRoutes(FakeState state) {
    this.state = state;
  }

  void register(Router router) {
    router.on("chat.initializeUpload", this::initialize);
    router.on("chat.appendUpload", this::append);
    router.on("chat.finalizeUpload", this::finish);
    router.on("chat.downloadMedia", this::download);
  }

  private Response initialize(RoutedRequest routed) {
    String id = state.ids.next();
    Session session =
        new Session(
            conversation(routed), state.ids.next(), routed.number("total_bytes"), new TreeMap<>());
    sessions.put(id, session);
    return Response.data(
        "session_id", id,
        "media_hash_key", session.hashKey(),
        "conversation_id", session.conversation().id.signed());
  }

  private Response append(RoutedRequest routed) {
    ParsedRequest.FilePart file = routed.in().file();
    ByteString bytes =
        file != null ? file.head() : ByteString.decodeBase64(routed.required("media"));
    if (bytes == null) {
      throw Refusal.invalid("media", "", "The `media` parameter is not Base64");
    }
    session(routed).segments().put(routed.number("segment_index"), bytes);
    return Response.data("expires_at", state.time.now().plusSeconds(86_400).toEpochMilli());
  }

  private Response finish(RoutedRequest routed) {
    Session session = session(routed);
    Buffer whole = new Buffer();
    session.segments().values().forEach(whole::write);
    if (session.segments().size() != routed.number("num_parts") || whole.size() != session.size()) {
      throw Refusal.invalid("num_parts", "", "The segments do not add up to `total_bytes`");
    }
    session.conversation().files.put(session.hashKey(), whole.readByteString());
    return Response.data("success", true);
  }

  private Response download(RoutedRequest routed) {
    ByteString file = state.chat().find(routed.user(), routed.path(0)).files.get(routed.path(1));
    if (file == null) {
      throw Refusal.problem(404, "resource-not-found", "Not Found Error", "There is no such file.");
    }
    return Response.binary(file);
  }

  private Session session(RoutedRequest routed) {
    Session session = sessions.get(routed.path(0));
    if (session == null
        || !session.conversation().equals(conversation(routed))
        || !session.hashKey().equals(routed.required("media_hash_key"))) {
      throw Refusal.invalid("id", routed.path(0), "There is no such upload");
    }
    return session;
  }

  private ChatRoom conversation(RoutedRequest routed) {
    return state.chat().find(routed.user(), routed.required("conversation_id"));
  }
}
