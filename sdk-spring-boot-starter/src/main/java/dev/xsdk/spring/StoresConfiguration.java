package dev.xsdk.spring;

import dev.xsdk.core.store.Stores;
import java.util.Locale;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/**
 * The stores that {@code x.stores.type} asks for. Nothing is chosen by what is on the class path.
 */
@Configuration(proxyBeanMethods = false)
@Import({JdbcStoresConfiguration.class, RedisStoresConfiguration.class})
final class StoresConfiguration {
  /** Reached only if neither of the imports has made the bean. */
  @Bean
  @ConditionalOnMissingBean
  Stores xStores(StoreProperties stores, Environment environment) {
    if (stores.type() != StoreProperties.Type.MEMORY) {
      String module = stores.type() == StoreProperties.Type.REDIS ? "redis" : "jdbc";
      throw new IllegalStateException(
          "x.stores.type is %s, which needs the dependency dev.xsdk:x-sdk-%s."
              .formatted(stores.type().name().toLowerCase(Locale.ROOT), module));
    }
    if (PropertyValues.text(stores.file()).isPresent()) {
      throw new IllegalStateException("x.stores.file is used only with x.stores.type=sqlite.");
    }
    if (PropertyValues.text(environment.getProperty("x.stores")).isPresent()) {
      throw new IllegalStateException("x.stores takes no value. Set x.stores.type.");
    }
    return Stores.inMemory();
  }
}
