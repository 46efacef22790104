package dev.xsdk.spring;

import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Conditions for which a blank property is unset, unlike for Spring Boot's own. */
final class OnProperties {
  private OnProperties() {}

  static final class ClientId implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata bean) {
      return isSet(context, "x.client-id");
    }
  }

  static final class WebhookPath implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata bean) {
      return isSet(context, "x.webhook.path");
    }
  }

  static final class SignInPath implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata bean) {
      return isSet(context, "x.sign-in.path");
    }
  }

  static final class AnyEvents implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata bean) {
      return isSet(context, "x.webhook.path")
          || Binder.get(context.getEnvironment())
              .bind("x.events.stream", Boolean.class)
              .orElse(false);
    }
  }

  private static boolean isSet(ConditionContext context, String name) {
    return !Binder.get(context.getEnvironment()).bind(name, String.class).orElse("").isBlank();
  }
}
