package dev.xsdk.media;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.v2.MediaEndpoints;

/** Uploads images and videos. */
public final class MediaService extends MediaEndpoints {
  /** For the SDK's own client. */
  public MediaService(Transport transport) {
    super(transport);
  }
}
