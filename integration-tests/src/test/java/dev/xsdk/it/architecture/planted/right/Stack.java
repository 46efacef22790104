package dev.xsdk.it.architecture.planted.right;

import java.util.HashMap;
import java.util.Map;

/** Shadows a class of java.util, and has static state. */
public final class Stack {
  static final Map<String, String> CACHE = new HashMap<>();
  static final Map<String, String> CONSTANT = Map.of();
  static int count;

  private Stack() {}

  public dev.xsdk.v2.TweetsPostRequest post() {
    return null;
  }
}
