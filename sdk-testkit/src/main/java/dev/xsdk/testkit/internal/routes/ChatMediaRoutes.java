package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.ChatRoom;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import okio.Buffer;
import okio.ByteString;

/** Uploads and downloads of Chat's encrypted files, which the fake keeps whole. */
final class ChatMediaRoutes extends Routes {
  private record Session(
      ChatRoom conversation, String hashKey, long size, Map<Long, ByteString> segments) {}

  private final Map<String, Session> sessions = new HashMap<>();

  ChatMediaRoutes(Router router) {
    super(router);
    on("chat.initializeUpload", this::initialize);
    on("chat.appendUpload", this::append);
    on("chat.finalizeUpload", this::finish);
    on("chat.downloadMedia", this::download);
  }

  private Response initialize(RoutedRequest request) {
    String id = state.ids.next();
    Session session =
        new Session(
            conversation(request),
            state.ids.next(),
            request.number("total_bytes"),
            new TreeMap<>());
    sessions.put(id, session);
    return Response.data(
        "session_id", id,
        "media_hash_key", session.hashKey(),
        "conversation_id", session.conversation().id.signed());
  }

  private Response append(RoutedRequest request) {
    ParsedRequest.FilePart file = request.in().file();
    ByteString bytes =
        file != null ? file.head() : ByteString.decodeBase64(request.required("media"));
    if (bytes == null) {
      throw Refusal.invalid("media", "", "The `media` parameter is not Base64");
    }
    session(request).segments().put(request.number("segment_index"), bytes);
    return Response.data("expires_at", state.time.now().plusSeconds(86_400).toEpochMilli());
  }

  private Response finish(RoutedRequest request) {
    Session session = session(request);
    Buffer whole = new Buffer();
    session.segments().values().forEach(whole::write);
    if (session.segments().size() != request.number("num_parts")
        || whole.size() != session.size()) {
      throw Refusal.invalid("num_parts", "", "The segments do not add up to `total_bytes`");
    }
    session.conversation().files.put(session.hashKey(), whole.readByteString());
    return Response.data("success", true);
  }

  private Response download(RoutedRequest request) {
    ByteString file = find.chat(request).files.get(request.path(1));
    if (file == null) {
      throw Refusal.notFound("There is no such file.");
    }
    return Response.of(200, "application/octet-stream", file);
  }

  private Session session(RoutedRequest request) {
    Session session = sessions.get(request.path(0));
    if (session == null
        || !session.conversation().equals(conversation(request))
        || !session.hashKey().equals(request.required("media_hash_key"))) {
      throw Refusal.invalid("id", request.path(0), "There is no such upload");
    }
    return session;
  }

  private ChatRoom conversation(RoutedRequest request) {
    return state.chat().find(request.user(), request.required("conversation_id"));
  }
}
