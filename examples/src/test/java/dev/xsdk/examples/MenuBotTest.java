package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MenuBotTest {
  @Test
  void aGuestIsWelcomedGoesDownBackAndHomeAndGetsAPhoto() throws Exception {
    assertThat(ExampleRun.output(Inbox.OPTIONS, MenuBot::run).lines())
        .containsExactly(
            "  bot: Welcome to the Sample Cafe. [Drinks, Hours, Terrace]",
            "guest: Drinks",
            "  bot: What would you like? [Coffee, Tea, Back, Home]",
            "guest: Coffee",
            "  bot: Espresso, filter & flat white. [Back, Home]",
            "guest: Back",
            "  bot: What would you like? [Coffee, Tea, Back, Home]",
            "guest: Home",
            "  bot: Welcome to the Sample Cafe. [Drinks, Hours, Terrace]",
            "guest: Terrace",
            "  bot: The view at sunset. (photo) [Back, Home]");
  }
}
