package dev.xsdk.media;

import dev.xsdk.core.FileContent;
import dev.xsdk.core.Request;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.v1.V1MediaService;
import dev.xsdk.v1.V1Services;
import dev.xsdk.v1.model.V1MediaCategory;
import dev.xsdk.v1.model.V1UploadedMedia;
import dev.xsdk.v2.MediaEndpoints;
import dev.xsdk.v2.model.MediaCategory;
import dev.xsdk.v2.model.UploadReply;
import dev.xsdk.v2.model.UploadedMedia;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls of an upload, in the version of the API that its options choose. */
record UploadProtocol(UploadRequest options, V1MediaService v1, MediaEndpoints v2) {
  UploadProtocol(UploadRequest options, Transport transport) {
    this(options, new V1Services(transport) {}.media(), new MediaEndpoints(transport) {});
  }

  /** The largest file. On v1.1, that is a thousand chunks of 5 MiB. */
  long maxSize() {
    return options.legacy ? 5000L << 20 : UploadContent.MAX_SIZE;
  }

  int maxChunks() {
    return options.legacy ? 1000 : 10_000;
  }

  Step<UploadedMedia> sendWhole(MediaCategory category, FileContent bytes) {
    if (options.legacy) {
      var request = v1.uploadOnce(bytes).mediaCategory(V1MediaCategory.of(category.value()));
      return sendV1(request.additionalOwners(options.owners));
    }
    return sendV2(v2.uploadOnce(bytes, category).additionalOwners(options.owners));
  }

  Step<UploadedMedia> initialize(MediaCategory category, String type, long size) {
    if (options.legacy) {
      var request = v1.initializeUpload(type, size).additionalOwners(options.owners);
      request = request.mediaCategory(V1MediaCategory.of(category.value()));
      return sendV1(options.shared ? request.shared(true) : request);
    }
    var request = v2.initializeUpload(type, size).additionalOwners(options.owners);
    request = request.mediaCategory(category);
    return sendV2(options.shared ? request.shared(true) : request);
  }

  Step<?> append(String id, int index, FileContent chunk) {
    return options.legacy
        ? Step.send(v1.appendUpload(id, index, chunk))
        : Step.send(v2.appendUpload(id, index, chunk));
  }

  Step<UploadedMedia> finish(String id) {
    return options.legacy ? sendV1(v1.finalizeUpload(id)) : sendV2(v2.finalizeUpload(id));
  }

  Step<UploadedMedia> status(String id) {
    return options.legacy ? sendV1(v1.uploadStatus(id)) : sendV2(v2.uploadStatus(id));
  }

  Step<?> setAltText(String id, String text) {
    return options.legacy
        ? Step.send(v1.setMetadata(id, text))
        : Step.send(v2.setMetadata(id).altText(text));
  }

  private static <R extends Request<R, UploadReply>> Step<UploadedMedia> sendV2(R request) {
    return Step.send(request).map(UploadReply::data);
  }

  private static <R extends Request<R, V1UploadedMedia>> Step<UploadedMedia> sendV1(R request) {
    return Step.send(request).map(UploadProtocol::convert);
  }

  /** The two versions' responses differ only in the name of the id. */
  private static UploadedMedia convert(V1UploadedMedia response) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(response.toJsonObject());
    json.remove("media_id");
    json.remove("media_id_string");
    json.put("id", response.mediaId());
    return UploadedMedia.fromJsonObject(json);
  }
}
