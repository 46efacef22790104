package dev.xsdk.testkit;

import dev.xsdk.XClient;
import java.util.Objects;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each JUnit Jupiter test a fresh {@link FakeX}, and closes it afterwards. A test and its
 * {@code @BeforeEach} and {@code @AfterEach} methods share one, as a parameter of type {@code
 * FakeX} or {@link XClient}.
 *
 * <pre><code>
 * &#64;ExtendWith(FakeXExtension.class)
 * class GreeterTest {
 *   &#64;Test
 *   void postsAGreeting(FakeX x) { ... }
 * }
 * </code></pre>
 *
 * <p>One that a constructor or a {@code @BeforeAll} method takes is another, and lasts for the
 * class.
 *
 * <p>Only this class needs JUnit, which the test kit does not bring.
 */
public final class FakeXExtension
    implements ParameterResolver, AfterEachCallback, AfterAllCallback {
  private final FakeX.Builder builder;

  /** Starts each fake as {@link FakeX#start()} does. */
  public FakeXExtension() {
    this(FakeX.builder());
  }

  /** Starts each fake from a builder, for use with {@code @RegisterExtension}. */
  public FakeXExtension(FakeX.Builder builder) {
    this.builder = Objects.requireNonNull(builder, "builder");
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == FakeX.class || type == XClient.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    FakeX x = store(context).get(FakeX.class, FakeX.class);
    if (x == null) {
      x = builder.start();
      store(context).put(FakeX.class, x);
    }
    return parameter.getParameter().getType() == FakeX.class ? x : x.client();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    FakeX x = store(context).remove(FakeX.class, FakeX.class);
    if (x != null) {
      x.close();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    afterEach(context);
  }

  private static ExtensionContext.Store store(ExtensionContext context) {
    return context.getStore(
        ExtensionContext.Namespace.create(FakeXExtension.class, context.getUniqueId()));
  }
}
