/** State that several machines share. Start at {@link dev.xsdk.redis.RedisStores}. */
@SuppressWarnings("requires-transitive-automatic") // Jedis names its module in its manifest only.
module dev.xsdk.redis {
  requires transitive dev.xsdk.core;
  requires transitive redis.clients.jedis;

  exports dev.xsdk.redis;
}
