package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MenuBotTest {
  @ParameterizedTest(name = "on a webhook: {0}")
  @ValueSource(booleans = {false, true})
  void aGuestIsGreetedGoesDownBackAndHomeAndGetsAPhoto(boolean onWebhook) throws Exception {
    MenuBot example = new MenuBot();
    example.port = onWebhook ? 0 : null;
    assertThat(ExampleRun.output(example).lines())
        .containsExactly(
            "guest: Hello! (not encrypted)",
            "  bot: Welcome to the Sample Cafe.",
            "  bot: How can we help? [Drinks, Hours, Terrace]",
            "guest: Drinks",
            "  bot: What would you like? [Coffee, Tea, Back, Home]",
            "guest: Coffee",
            "  bot: Espresso, filter & flat white. [Back, Home]",
            "guest: Back",
            "  bot: What would you like? [Coffee, Tea, Back, Home]",
            "guest: Home",
            "  bot: How can we help? [Drinks, Hours, Terrace]",
            "guest: Terrace",
            "  bot: The view at sunset. (sunset.png) [Back, Home]");
  }
}
