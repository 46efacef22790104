package dev.xsdk.it.architecture.planted.left;

import com.fasterxml.jackson.core.JsonToken;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.it.architecture.planted.right.Stack;
import java.util.List;

/** Breaks the rules for signatures, and starts a cycle. */
public interface Twin {
  List<JsonToken> tokens();

  void codecs(List<? extends Codec<?>> codecs);

  Stack stack();
}
