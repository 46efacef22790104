package dev.xsdk.bots;

import dev.xsdk.core.error.XException;
import dev.xsdk.v1.V1WelcomeMessagesService;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v1.model.V1WelcomeMessage;
import dev.xsdk.v1.model.V1WelcomeRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps one welcome message of the SDK's as an account's default. */
final class WelcomeMessages {
  // Stored at X. It is how the next start finds the message instead of adding another.
  private static final String NAME = "x-sdk default 1";

  private WelcomeMessages() {}

  static String setDefault(V1WelcomeMessagesService service, V1MessageData data) {
    String id = save(service, data);
    List<V1WelcomeRule> rules = new ArrayList<>();
    service.listRules().items().forEach(rules::add);
    List<V1WelcomeRule> others =
        rules.stream().filter(rule -> !rule.welcomeMessageId().equals(id)).toList();
    // An account has one default, so the old rule goes first.
    others.forEach(rule -> service.deleteRule(rule.id()).execute());
    if (others.size() == rules.size()) {
      try {
        service.createRule(id).execute();
      } catch (XException failure) {
        try {
          others.forEach(rule -> service.createRule(rule.welcomeMessageId()).execute());
        } catch (XException restoring) {
          failure.addSuppressed(restoring);
        }
        throw failure;
      }
    }
    return id;
  }

  private static String save(V1WelcomeMessagesService service, V1MessageData data) {
    for (V1WelcomeMessage existing : service.list().items()) {
      if (existing.name().equals(Optional.of(NAME))) {
        service.update(existing.id(), data).execute();
        return existing.id();
      }
    }
    return service.create(data).name(NAME).execute().welcomeMessage().id();
  }
}
