package dev.xsdk.it.architecture.planted.right;

/** Shares a name, and closes a cycle. */
public interface Twin {
  dev.xsdk.it.architecture.planted.left.Twin other();
}
