package dev.xsdk.examples;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.ChatTurn;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.FileContent;
import dev.xsdk.testkit.FakeChat;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;

/**
 * A sample cafe's menu bot: a greeting, quick replies with Back and Home, and a photo. Each
 * option's metadata names the page that it leads to, so the bot keeps no state.
 */
@Command(
    description = {
      "Runs a cafe's menu bot on Chat.",
      "With --live, it needs an OAuth 2 sign-in and X_BEARER_TOKEN, and for --url X_CLIENT_SECRET."
    })
public final class MenuBot extends ChatExample {
  private static final String GO = "go:";
  private static final String HOME = "Home";
  private static final String PHOTO = "Terrace";

  private record Page(String name, String parent, String text) {}

  private static final List<Page> PAGES =
      List.of(
          new Page(HOME, "", "How can we help?"),
          new Page("Drinks", HOME, "What would you like?"),
          new Page("Coffee", "Drinks", "Espresso, filter & flat white."),
          new Page("Tea", "Drinks", "Assam, sencha and mint."),
          new Page("Hours", HOME, "Every day from 8 to 18."),
          new Page(PHOTO, HOME, "The view at sunset."));

  public static void main(String[] args) {
    new MenuBot().runAndExit(args);
  }

  @Override
  void run() {
    XChat chat = chat(client());
    ChatBot bot =
        ChatBot.builder(chat)
            .greeting("Welcome to the Sample Cafe.")
            .onQuickReplyPrefix(GO, turn -> show(turn, turn.arguments()))
            .onCommand("hours", turn -> show(turn, "Hours"))
            .otherwise(turn -> show(turn, HOME))
            .build();
    if (!live) {
      bot.catchUp(); // The first call starts from now, and the guest writes after that.
    }
    Runnable untilStopped = new Semaphore(0)::acquireUninterruptibly;
    serve(client(), chat, bot, live ? untilStopped : this::visit);
  }

  private static void show(ChatTurn turn, String name) throws IOException {
    turn.markRead();
    Page page = PAGES.stream().filter(it -> it.name().equals(name)).findAny().orElse(PAGES.get(0));
    BotMessage.Builder message = BotMessage.builder(page.text());
    PAGES.stream()
        .filter(child -> child.parent().equals(page.name()))
        .forEach(child -> message.option(child.name(), GO + child.name()));
    if (!page.name().equals(HOME)) {
      message.option("Back", GO + page.parent()).option(HOME, GO + HOME);
    }
    if (name.equals(PHOTO)) {
      turn.indicateTyping();
      FileContent photo = FileContent.of(samplePicture());
      turn.reply(message.build(), reply -> reply.file("sunset.png", photo));
    } else {
      turn.reply(message.build());
    }
  }

  /** Plays a guest, and prints the conversation. */
  private void visit() {
    FakeX x = fake();
    FakeChat guest = x.user("sample_guest").chat();
    guest.sendRequest(x.me(), "Hello!");
    // Each page offers options, and the greeting does not.
    BooleanSupplier showsPage =
        () -> {
          List<ChatMessage> shown = guest.messagesWith(x.me());
          return !shown.get(shown.size() - 1).options().isEmpty();
        };
    await(showsPage);
    for (String label : List.of("Drinks", "Coffee", "Back", HOME, PHOTO)) {
      guest.chooseQuickReply(x.me(), label);
      await(showsPage);
    }
    for (ChatMessage message : guest.messagesWith(x.me())) {
      print((message.isOwn() ? "guest: " : "  bot: ") + describe(message));
    }
  }
}
