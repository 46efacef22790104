package dev.xsdk.core.internal.concurrent;

import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * What all the {@link Lease}s of one client, or of one receiver, share: four threads, which end
 * when there is nothing to renew, and the names that are in use.
 */
public final class Leases {
  private static final int THREADS = 4;

  private final String id = UUID.randomUUID().toString();
  private final Set<Object> inUse = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(THREADS, DaemonThreads.named("x-sdk-lock"));

  public Leases() {
    threads.setRemoveOnCancelPolicy(true);
    threads.setKeepAliveTime(1, TimeUnit.SECONDS);
    threads.allowCoreThreadTimeOut(true);
  }

  /** A name for one holder, which no other has on any machine. */
  public String newHolder() {
    return id + "/" + UUID.randomUUID();
  }

  /** Whether the name came from this object's {@link #newHolder}. */
  public boolean isOwn(String holder) {
    return holder.startsWith(id);
  }

  /** Marks a key or a holder as in use. False if it is already. */
  public boolean enter(Object name) {
    return inUse.add(name);
  }

  public boolean isInUse(Object name) {
    return inUse.contains(name);
  }

  /** False if the name was not in use. */
  public boolean leave(Object name) {
    return inUse.remove(name);
  }

  Future<?> later(Duration wait, Runnable work) {
    return threads.schedule(work, TimeUnit.NANOSECONDS.convert(wait), TimeUnit.NANOSECONDS);
  }
}
