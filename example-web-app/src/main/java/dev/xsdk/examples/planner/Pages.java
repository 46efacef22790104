package dev.xsdk.examples.planner;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import dev.xsdk.XClient;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.spring.XSignInEvent;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

/** The app's one page, and its forms. Connecting an X account is also how a customer logs in. */
@Controller
class Pages {
  private final XClient client;
  private final Database database;
  private final SchedulerClient scheduler;

  /** Spring gives a stand-in for whichever request this thread is serving. */
  private final HttpServletRequest request;

  Pages(XClient client, Database database, SchedulerClient scheduler, HttpServletRequest request) {
    this.client = client;
    this.database = database;
    this.scheduler = scheduler;
    this.request = request;
  }

  @EventListener
  void logIn(XSignInEvent event) {
    request.getSession().invalidate();
    request.getSession().setAttribute("userId", event.account().userId());
    request.getSession().setAttribute("user", event.account().user().name());
  }

  @GetMapping("/")
  String home(Model page) {
    customer()
        .ifPresent(
            userId ->
                page.addAttribute("connected", client.accounts().isSignedIn(userId))
                    .addAttribute("posts", database.postsOf(userId))
                    .addAttribute("mentions", database.mentionsOf(userId)));
    return "home";
  }

  /** One transaction, so that no post is left without its task. */
  @PostMapping("/posts")
  @Transactional
  String schedule(
      @RequestParam("text") String typed,
      @RequestParam("picture") MultipartFile picture,
      @RequestParam("due") Optional<Instant> due)
      throws IOException {
    String userId = requireCustomer();
    String text = typed.replace("\r\n", "\n");
    if (!TweetText.isValid(text)) {
      return "redirect:/?bad-text";
    }
    String id = UUID.randomUUID().toString();
    Instant time = due.orElseGet(Instant::now);
    database.addPost(id, userId, text, picture.getBytes(), time);
    scheduler.scheduleIfNotExists(PlannerApp.PUBLISH.instance(id).scheduledTo(time));
    return "redirect:/";
  }

  /** A browser shows these bytes in an image element, and never runs them as a page. */
  @GetMapping("/posts/{id}/picture")
  ResponseEntity<byte[]> picture(@PathVariable("id") String id) {
    String userId = requireCustomer();
    return database
        .post(id)
        .filter(post -> post.userId().equals(userId))
        .flatMap(post -> database.picture(id))
        .map(ResponseEntity.ok().contentType(MediaType.APPLICATION_OCTET_STREAM)::body)
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
  }

  @PostMapping("/disconnect")
  String disconnect() {
    client.accounts().signOut(requireCustomer());
    request.getSession().invalidate();
    return "redirect:/";
  }

  private Optional<String> customer() {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> (String) session.getAttribute("userId"));
  }

  private String requireCustomer() {
    return customer().orElseThrow(() -> new ResponseStatusException(HttpStatus.UNAUTHORIZED));
  }
}
