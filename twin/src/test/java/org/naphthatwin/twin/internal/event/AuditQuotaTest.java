package org.naphthatwin.twin.internal.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.ManualClock;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.User;

class AuditQuotaTest {
  private static final Pattern COUNT = Pattern.compile("\\((\\d+) more, not listed\\)");

  private final ManualClock clock = new ManualClock(Instant.parse("2030-01-01T00:00:00Z"));
  private final Events events = new Events(clock);
  private final List<Event.Audit> trail = new CopyOnWriteArrayList<>();

  @BeforeEach
  void listen() {
    events.subscribe("test", event -> trail.add((Event.Audit) event));
  }

  private void write(Actor actor, boolean succeeded, int times) {
    for (int i = 0; i < times; i++) {
      events.audit(actor, Events.WRITE, "Model.feed.T", succeeded, "170");
      events.auditCountsIfDue();
    }
  }

  private static Actor stranger(int address) {
    return Actor.of(User.ANONYMOUS, "client " + address);
  }

  private static long requestsIn(Event.Audit audit) {
    Matcher count = COUNT.matcher(audit.detail());
    return count.matches() ? Long.parseLong(count.group(1)) : 1;
  }

  @Test
  void aFloodIsCountedWhileOthersAreListedAndTheNextMinuteStartsAfresh() {
    write(stranger(1), false, 5000);
    write(stranger(2), false, 3);
    write(Checks.OPERATOR, true, 500);
    clock.advance(Duration.ofMinutes(1));
    write(stranger(1), false, 7);
    events.close();

    List<Event.Audit> flood = trail.stream().filter(a -> a.origin().equals("client 1")).toList();
    assertThat(flood).hasSize(AuditQuota.LISTED_A_MINUTE + 2 + 7).noneMatch(Event.Audit::succeeded);
    assertThat(flood.stream().mapToLong(AuditQuotaTest::requestsIn).sum()).isEqualTo(5007);
    assertThat(trail).filteredOn(audit -> audit.origin().equals("client 2")).hasSize(3);
    assertThat(trail).filteredOn(Event.Audit::succeeded).hasSize(500);
  }

  @Test
  void manyAddressesAreBoundedTooAndAStopLosesNoCount() {
    for (int address = 0; address < 1000; address++) {
      write(stranger(address), address % 2 == 0, 2);
    }
    events.close();

    assertThat(trail).hasSize(2 * AuditQuota.MOST_CLIENTS + 3);
    assertThat(
            trail.stream()
                .filter(Event.Audit::succeeded)
                .mapToLong(AuditQuotaTest::requestsIn)
                .sum())
        .isEqualTo(1000);
    assertThat(trail.stream().mapToLong(AuditQuotaTest::requestsIn).sum()).isEqualTo(2000);
  }
}
