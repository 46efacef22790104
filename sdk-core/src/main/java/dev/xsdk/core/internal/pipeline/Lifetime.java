package dev.xsdk.core.internal.pipeline;

import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What ends when a client closes. A per-user client registers its work with its parent too, but is
 * not itself held by it, so one that is never closed is still collected.
 */
final class Lifetime {
  private final @Nullable Lifetime parent;
  private final Set<AutoCloseable> resources = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  Lifetime(@Nullable Lifetime parent) {
    this.parent = parent;
  }

  boolean isRoot() {
    return parent == null;
  }

  void add(AutoCloseable resource) {
    resources.add(resource);
    if (parent != null) {
      parent.add(resource);
    }
    if (closed) {
      end(resource);
    }
  }

  void remove(AutoCloseable resource) {
    resources.remove(resource);
    if (parent != null) {
      parent.remove(resource);
    }
  }

  void close() {
    closed = true;
    resources.forEach(this::end);
  }

  private void end(AutoCloseable resource) {
    if (resources.remove(resource)) {
      remove(resource);
      try {
        resource.close();
      } catch (Exception e) {
        System.getLogger("dev.xsdk").log(Level.WARNING, "Could not close a resource", e);
      }
    }
  }
}
